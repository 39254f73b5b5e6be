package org.windtck.engine.internal.examination;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;

/** The testing of one source of a plan. */
public interface Examination {
  /** Returns the source's name in the plan. */
  String name();

  /** Returns the tests by condition, or nothing if only the run will show the conditions. */
  Map<Condition, List<Check>> outline();

  /** Returns the source's entry of the plan as plain values, with the defaults filled in. */
  Map<String, Object> plan();

  /** Says whether a key of the plan has an effect here. A limit's key starts with "limits.". */
  boolean uses(String key);

  /**
   * Judges the wanted conditions.
   *
   * @throws InputException if the user's files or options are at fault
   */
  Findings run(Predicate<Condition> wanted, Progress progress);
}
