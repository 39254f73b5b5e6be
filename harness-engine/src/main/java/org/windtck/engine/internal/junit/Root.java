package org.windtck.engine.internal.junit;

/** What the engine runs for one entry class. */
abstract class Root extends Node {
  Root(Node like) {
    super(like);
  }

  abstract void run(Events events);
}
