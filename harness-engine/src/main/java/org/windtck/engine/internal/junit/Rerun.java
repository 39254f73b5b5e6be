package org.windtck.engine.internal.junit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;

/**
 * Tests that have failed in this JVM and are asked for again, as by Surefire's {@code
 * rerunFailingTestsCount}. They fail as they did: a second try must neither replace the certificate
 * nor turn a source that fails now and then into a green build.
 */
final class Rerun extends Root {
  private static final Map<UniqueId, Failure> FAILED = new ConcurrentHashMap<>();

  private final Map<UniqueId, TestExecutionResult> results = new HashMap<>();

  /** The path runs from below the entry class down to the test. */
  private record Failure(List<Node> path, TestExecutionResult result) {}

  private Rerun(Node root, List<Failure> failures) {
    super(root);
    for (Failure failure : failures) {
      Node parent = this;
      for (Node step : failure.path()) {
        if (parent.child(step).isEmpty()) {
          parent.addChild(new Node(step));
        }
        parent = parent.child(step).orElseThrow();
      }
      results.put(parent.getUniqueId(), failure.result());
    }
  }

  /** Returns the rerun of some tests, if all of them have failed. */
  static Optional<Root> of(Node root, List<UniqueId> selected) {
    List<Failure> failures = selected.stream().map(FAILED::get).filter(Objects::nonNull).toList();
    return failures.size() == selected.size()
        ? Optional.of(new Rerun(root, failures))
        : Optional.empty();
  }

  /** Notes how a test has ended. */
  static void remember(Node test, TestExecutionResult result) {
    if (result.getStatus() != TestExecutionResult.Status.FAILED) {
      FAILED.remove(test.getUniqueId());
      return;
    }
    List<Node> path = new ArrayList<>();
    for (Node node = test; !(node instanceof Root); node = (Node) node.getParent().orElseThrow()) {
      path.add(0, new Node(node));
    }
    FAILED.put(test.getUniqueId(), new Failure(path, result));
  }

  @Override
  void run(Events events) {
    repeat(this, events);
  }

  private void repeat(Node node, Events events) {
    TestExecutionResult result = results.get(node.getUniqueId());
    if (result != null) {
      events.finish(node, result);
    } else {
      events.within(node, () -> node.getChildren().forEach(child -> repeat((Node) child, events)));
    }
  }
}
