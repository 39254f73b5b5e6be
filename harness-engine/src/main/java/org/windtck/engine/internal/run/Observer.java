package org.windtck.engine.internal.run;

import java.util.List;
import org.windtck.engine.internal.result.Result;

/** Hears how a run goes, on the thread that runs it. */
@FunctionalInterface
public interface Observer {

  /** Takes the results of a condition; there is at least one. */
  void judged(List<Result> results);

  /**
   * Takes how many records of some work are done, of how many are planned so far (0 if unknown).
   */
  default void progress(String work, int done, int planned) {}
}
