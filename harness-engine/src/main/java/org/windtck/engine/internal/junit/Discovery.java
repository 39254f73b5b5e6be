package org.windtck.engine.internal.junit;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.ClasspathRootSelector;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.Comparing;
import org.windtck.junit.TurbulenceConformance;

/** Turns JUnit's selectors into suites. */
final class Discovery {
  private static final String CLASS = "class";

  private Discovery() {}

  static List<Suite> suites(EngineDiscoveryRequest request, UniqueId engine) {
    List<Suite> suites = new ArrayList<>();
    for (Job job : request.getSelectorsByType(Job.class)) {
      UniqueId id = engine.append("job", String.valueOf(suites.size() + 1));
      suites.add(new Suite(Node.root(id, "plan", null, List.of()), job, List.of(id)));
    }
    selections(request, engine)
        .forEach(
            (type, ids) -> {
              List<String> tags =
                  AnnotationSupport.findRepeatableAnnotations(type, Tag.class).stream()
                      .map(Tag::value)
                      .toList();
              suites.add(
                  new Suite(
                      Node.root(
                          engine.append(CLASS, type.getName()),
                          type.getSimpleName(),
                          ClassSource.from(type),
                          tags),
                      job(type, request.getConfigurationParameters()),
                      ids));
            });
    return suites;
  }

  /** Returns each entry class with the ids, its own or below it, that are asked for. */
  private static Map<Class<?>, List<UniqueId>> selections(
      EngineDiscoveryRequest request, UniqueId engine) {
    Predicate<String> names =
        Filter.composeFilters(request.getFiltersByType(ClassNameFilter.class)).toPredicate();
    List<Class<?>> whole = new ArrayList<>();
    request
        .getSelectorsByType(ClassSelector.class)
        .forEach(selector -> whole.add(selector.getJavaClass()));
    request
        .getSelectorsByType(PackageSelector.class)
        .forEach(
            selector ->
                whole.addAll(
                    ReflectionSupport.findAllClassesInPackage(
                        selector.getPackageName(), Discovery::isEntry, names)));
    request
        .getSelectorsByType(ClasspathRootSelector.class)
        .forEach(
            selector ->
                whole.addAll(
                    ReflectionSupport.findAllClassesInClasspathRoot(
                        selector.getClasspathRoot(), Discovery::isEntry, names)));
    Map<Class<?>, List<UniqueId>> selections = new LinkedHashMap<>();
    BiConsumer<Class<?>, UniqueId> select =
        (type, id) -> {
          if (isEntry(type)) {
            selections.computeIfAbsent(type, unused -> new ArrayList<>()).add(id);
          }
        };
    whole.forEach(type -> select.accept(type, engine.append(CLASS, type.getName())));
    int depth = engine.getSegments().size();
    for (UniqueIdSelector selector : request.getSelectorsByType(UniqueIdSelector.class)) {
      UniqueId id = selector.getUniqueId();
      if (id.hasPrefix(engine) && id.getSegments().size() > depth) {
        ReflectionSupport.tryToLoadClass(id.getSegments().get(depth).getValue())
            .toOptional()
            .ifPresent(type -> select.accept(type, id));
      }
    }
    return selections;
  }

  private static boolean isEntry(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && AnnotationSupport.isAnnotated(type, TurbulenceConformance.class);
  }

  private static Job job(Class<?> type, ConfigurationParameters parameters) {
    TurbulenceConformance entry =
        AnnotationSupport.findAnnotation(type, TurbulenceConformance.class).orElseThrow();
    Map<String, Options.Entry> overrides = new LinkedHashMap<>();
    for (String key : List.of("seed", "records", "threads", Comparing.BASELINE, Comparing.ACCEPT)) {
      parameters
          .get("windtck." + key)
          .ifPresent(
              value ->
                  overrides.put(key, new Options.Entry(value, "-Dwindtck." + key, Path.of(""))));
    }
    return new Job(
        () ->
            PlanLocator.read(entry.plan(), List.of(entry.sources()), type)
                .overriddenBy(Options.located(overrides, "")),
        type.getClassLoader(),
        Path.of(parameters.get("windtck.out").orElse("target/windtck"), type.getSimpleName()),
        new Job.Listener() {});
  }
}
