package org.windtck.engine.internal.junit;

/** An entry class that is disabled. No plugin is loaded, and one skipped test says why. */
final class DisabledSuite extends Root {
  private final String reason;

  DisabledSuite(Node root, String reason) {
    super(root);
    this.reason = reason.isBlank() ? getDisplayName() + " is @Disabled" : reason;
    addChild(problem());
  }

  @Override
  void run(Events events) {
    events.within(this, () -> getChildren().forEach(test -> events.skip(test, reason)));
  }
}
