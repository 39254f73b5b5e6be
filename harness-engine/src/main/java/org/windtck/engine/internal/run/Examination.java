package org.windtck.engine.internal.run;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.windtck.api.InputException;
import org.windtck.engine.internal.exhibit.Exhibit;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;

/** The testing of one source of a plan. */
public interface Examination {

  /** Returns the source's name in the plan. */
  String name();

  /** Returns the tests by condition, or nothing if only the run will show the conditions. */
  Map<Condition, List<Check>> outline();

  /** Returns the source's entry of the plan as plain values, with the defaults filled in. */
  Map<String, Object> plan();

  /** Returns what the first page shows of this source, given the results of the run. */
  default List<Exhibit> exhibits(List<Result> results) {
    return List.of();
  }

  /**
   * Judges the wanted conditions, and tells the observer the results of each.
   *
   * @throws InputException if the user's files or options are at fault
   */
  SourceReport run(Predicate<Condition> wanted, Observer observer);
}
