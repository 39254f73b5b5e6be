package org.windtck.engine.internal.runner;

import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Result;

/** The part of a plan that a test filter has left. By default, that is all of it. */
public interface Selection {
  /** The whole plan. */
  Selection ALL = new Selection() {};

  /** Says whether a source is to be examined. */
  default boolean includes(String source) {
    return true;
  }

  /** Says whether one of its conditions is. */
  default boolean includes(String source, Condition condition) {
    return true;
  }

  /** Says whether one result of such a condition is wanted. */
  default boolean includes(Result result) {
    return true;
  }
}
