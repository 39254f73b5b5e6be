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

  /** Says whether it is only inconclusive at one speed, so that the pooled result decides. */
  public boolean isLeftToSet() {
    return verdict() == Verdict.INCONCLUSIVE && finding.details().containsKey(Finding.POOLED);
  }

  /** Returns the verdict as it counts towards the run's. */
  public Verdict counted() {
    return isLeftToSet() ? Verdict.NOT_APPLICABLE : verdict();
  }

  /** Returns a copy with another finding. */
  public Result with(Finding other) {
    return new Result(source, condition, check, records, other);
  }

  /** Returns a name that is unique within a run, and stable between runs. */
  public String fullName() {
    return source + " | " + condition.label() + " | " + check.name();
  }
}
