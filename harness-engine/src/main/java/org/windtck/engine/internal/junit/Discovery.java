package org.windtck.engine.internal.junit;

import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.ClasspathRootSelector;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.engine.discovery.ModuleSelector;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.windtck.junit.TurbulenceConformance;

/** Turns JUnit's selectors into suites. */
final class Discovery {
  private static final String CLASS = "class";

  private Discovery() {}

  static List<Root> suites(EngineDiscoveryRequest request, UniqueId engine) {
    List<Root> suites = new ArrayList<>();

    selections(request, engine)
        .forEach(
            (type, ids) ->
                suites.add(suite(type, ids, engine, request.getConfigurationParameters())));
    return suites;
  }

  private static Root suite(
      Class<?> type, List<UniqueId> ids, UniqueId engine, ConfigurationParameters parameters) {
    List<String> tags =
        AnnotationSupport.findRepeatableAnnotations(type, Tag.class).stream()
            .map(Tag::value)
            .toList();
    Node root =
        Node.root(
            engine.append(CLASS, type.getName()),
            type.getSimpleName(),
            ClassSource.from(type),
            tags);
    return disabled(type)
        .<Root>map(reason -> new DisabledSuite(root, reason))
        .or(() -> Rerun.of(root, ids))
        .orElseGet(
            () ->
                new Suite(
                    root,
                    type,
                    parameters,
                    Path.of(
                        parameters.get("windtck.out").orElse("target/windtck"), folderName(type)),
                    ids));
  }

  /** As in Jupiter, an inner class is disabled with the class around it. */
  private static Optional<String> disabled(Class<?> type) {
    return AnnotationSupport.findAnnotation(type, Disabled.class)
        .map(Disabled::value)
        .or(() -> isInner(type) ? disabled(type.getEnclosingClass()) : Optional.empty());
  }

  private static boolean isInner(Class<?> type) {
    return type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
  }

  /** Build tools select only the outer class of {@code @Nested} ones. */
  private static Stream<Class<?>> withInnerClasses(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        ReflectionSupport.findNestedClasses(
                type, inner -> isInner(inner) && inner.getEnclosingClass().equals(type))
            .stream()
            .flatMap(Discovery::withInnerClasses));
  }

  /**
   * Returns the class's simple name, or its full one if another entry class shares that. It looks
   * through all the project's tests, since they may run in several JVMs.
   */
  private static String folderName(Class<?> type) {
    String simple = type.getSimpleName().toLowerCase(Locale.ROOT);
    Predicate<String> alike =
        name ->
            !name.equals(type.getName())
                && name.replaceFirst(".*[.$]", "").toLowerCase(Locale.ROOT).equals(simple);
    List<Class<?>> others =
        new ArrayList<>(ReflectionSupport.findAllClassesInPackage("", Discovery::isEntry, alike));
    CodeSource origin = type.getProtectionDomain().getCodeSource();
    if (origin != null && origin.getLocation().getPath().endsWith(".jar")) {
      others.addAll(
          ReflectionSupport.findAllClassesInClasspathRoot(
              URI.create("jar:" + origin.getLocation() + "!/"), Discovery::isEntry, alike));
    }
    return others.isEmpty() ? type.getSimpleName() : type.getName();
  }

  /** Returns each entry class with the ids, its own or below it, that are asked for. */
  private static Map<Class<?>, List<UniqueId>> selections(
      EngineDiscoveryRequest request, UniqueId engine) {
    Predicate<String> names =
        Filter.composeFilters(request.getFiltersByType(ClassNameFilter.class)).toPredicate();
    List<Class<?>> whole = new ArrayList<>();
    request
        .getSelectorsByType(ClassSelector.class)
        .forEach(selector -> withInnerClasses(selector.getJavaClass()).forEach(whole::add));
    request
        .getSelectorsByType(ModuleSelector.class)
        .forEach(
            selector ->
                whole.addAll(
                    ReflectionSupport.findAllClassesInModule(
                        selector.getModuleName(), Discovery::isEntry, names)));
    // A tool that wants one of our tests again may name its made-up method; that runs the class.
    request.getSelectorsByType(MethodSelector.class).stream()
        .filter(
            selector ->
                ReflectionSupport.findMethods(
                        selector.getJavaClass(),
                        method -> method.getName().equals(selector.getMethodName()),
                        HierarchyTraversalMode.TOP_DOWN)
                    .isEmpty())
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
}
