package org.windtck.engine.internal.junit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.UniqueId;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.plan.BaselineSettings;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Run;
import org.windtck.junit.TurbulenceConformance;

/**
 * The root of one entry class's tests. A run that cannot be set up has one test, which fails with
 * why.
 */
final class Suite extends Root {
  private final Class<?> entryClass;
  private final ConfigurationParameters parameters;
  private final Path folder;
  private final List<UniqueId> selected;
  private @Nullable Run run;
  private @Nullable RuntimeException problem;

  /** Sets up the run of an entry class, and keeps the tests at or below the selected ids. */
  Suite(
      Node root,
      Class<?> entryClass,
      ConfigurationParameters parameters,
      Path folder,
      List<UniqueId> selected) {
    super(root);
    this.entryClass = entryClass;
    this.parameters = parameters;
    this.folder = folder;
    this.selected = selected.stream().map(Suite::widened).toList();
    try {
      run = Run.of(plan(entryClass, parameters), entryClass.getClassLoader());
      run.examinations().forEach(this::addSource);
    } catch (RuntimeException | Error e) {
      problem = Failures.explained(e);
      // Marked as growing, so that no tag filter can turn a broken plan into a green build.
      growInRun();
      addChild(problem());
    }
  }

  /** Drift needs the whole of its source, and the run's own test the whole plan. */
  private static UniqueId widened(UniqueId id) {
    UniqueId.Segment last = id.getLastSegment();
    return switch (last.getType()) {
      case DRIFT -> id.removeLastSegment().append(SOURCE, last.getValue());
      case PROBLEM -> id.removeLastSegment();
      default -> id;
    };
  }

  @Override
  void run(Events events) {
    new SuiteExecution(
            this,
            events,
            folder,
            entryClass.getClassLoader(),
            parameters.get("windtck.receipt").map(Path::of))
        .run();
  }

  private static Plan plan(Class<?> type, ConfigurationParameters parameters) {
    TurbulenceConformance entry =
        AnnotationSupport.findAnnotation(type, TurbulenceConformance.class).orElseThrow();
    Map<String, Options.Entry> overrides = new LinkedHashMap<>();
    for (String key :
        List.of("seed", "records", "threads", BaselineSettings.BASELINE, BaselineSettings.ACCEPT)) {
      parameters
          .get("windtck." + key)
          .ifPresent(
              value ->
                  overrides.put(key, new Options.Entry(value, "-Dwindtck." + key, Path.of(""))));
    }
    return PlanLocator.read(entry.plan(), List.of(entry.sources()), type)
        .overriddenBy(Options.located(overrides, ""));
  }

  private void addSource(Examination examination) {
    Node source = source(examination.name());
    Map<Condition, List<Check>> outline = examination.outline();
    if (outline.isEmpty()) {
      source.growInRun();
    }
    outline.forEach(
        (condition, checks) -> {
          Node group = source.condition(condition);
          checks.stream().map(group::test).filter(this::isSelected).forEach(group::addChild);
          if (isSelected(group)) {
            source.addChild(group);
          }
        });
    if (isSelected(source)) {
      addChild(source);
    }
  }

  /** Says whether a node is asked for, or lies above or below one that is. */
  boolean isSelected(Node node) {
    return selected.stream()
        .anyMatch(id -> node.getUniqueId().hasPrefix(id) || id.hasPrefix(node.getUniqueId()));
  }

  /** Returns the run, or throws what kept it from being set up. */
  Run setUp() {
    if (problem != null) {
      throw problem;
    }
    return Objects.requireNonNull(run);
  }
}
