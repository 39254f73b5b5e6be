package org.windtck.engine.internal.examination;

/** Hears how a run goes, on the thread that runs it. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (work, done, planned) -> {};

  /**
   * Takes how many records of some work are done, of how many are planned so far (0 if unknown).
   */
  void show(String work, int done, int planned);
}
