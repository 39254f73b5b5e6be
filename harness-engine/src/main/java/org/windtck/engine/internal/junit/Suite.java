package org.windtck.engine.internal.junit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.run.Certification;
import org.windtck.engine.internal.run.Examination;

/** The root of one job's tests. A job that cannot be set up has one test, which fails with why. */
final class Suite extends Root {
  private final Job job;
  private final List<UniqueId> selected;
  private @Nullable Certification certification;
  private @Nullable RuntimeException problem;

  /** Sets up the job, and keeps the tests at or below the selected ids. */
  Suite(Node root, Job job, List<UniqueId> selected) {
    super(root);
    this.job = job;
    this.selected = selected.stream().map(Suite::widened).toList();
    try {
      certification = new Certification(job.plan().get(), job.loader());
      certification.examinations().forEach(this::addSource);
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
    new SuiteExecution(this, events).run();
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

  Job job() {
    return job;
  }

  /** Returns the plan's sources, or throws what kept them from being set up. */
  Certification certification() {
    if (problem != null) {
      throw problem;
    }
    return Objects.requireNonNull(certification);
  }
}
