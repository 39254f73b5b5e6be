package org.windtck.engine.internal.certificate;

/**
 * The outcome of one test.
 *
 * @param source the source's name in the plan
 * @param records how many records the finding rests on
 */
public record Result(
    String source, Condition condition, Check check, int records, Finding finding) {

  /** Returns the finding's verdict. */
  public Verdict verdict() {
    return finding.verdict();
  }

  /** Returns a name that is unique within a run, and stable between runs. */
  public String fullName() {
    return source + " | " + condition.label() + " | " + check.name();
  }
}
