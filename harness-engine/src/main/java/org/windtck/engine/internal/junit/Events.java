package org.windtck.engine.internal.junit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** Tells JUnit of each node exactly once, and registers those that discovery did not know. */
final class Events {
  private final EngineExecutionListener listener;
  private final Set<TestDescriptor> told = new HashSet<>();

  Events(EngineExecutionListener listener) {
    this.listener = listener;
  }

  /** Returns the parent's child with the id of the given node, which is added if there is none. */
  Node adopt(Node parent, Node child) {
    return parent
        .child(child)
        .orElseGet(
            () -> {
              parent.addChild(child);
              listener.dynamicTestRegistered(child);
              return child;
            });
  }

  /** Runs the body of a container. Tests that it leaves untold are skipped. */
  void within(Node container, Runnable body) {
    told.add(container);
    listener.executionStarted(container);
    try {
      body.run();
    } finally {
      List.copyOf(container.getChildren()).forEach(child -> skip(child, "the run ended before it"));
      listener.executionFinished(container, TestExecutionResult.successful());
    }
  }

  void finish(Node test, TestExecutionResult result) {
    told.add(test);
    Rerun.remember(test, result);
    listener.executionStarted(test);
    listener.executionFinished(test, result);
  }

  void skip(TestDescriptor node, String reason) {
    if (told.add(node)) {
      listener.executionSkipped(node, reason);
    }
  }
}
