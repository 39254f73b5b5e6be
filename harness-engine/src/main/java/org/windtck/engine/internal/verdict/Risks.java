package org.windtck.engine.internal.verdict;

/**
 * How the chances of a wrong verdict are shared out.
 *
 * @param tests how many results the source gets, over all its conditions
 * @param looks how often each may be judged while records are added
 */
public record Risks(int tests, int looks) {

  /** The chance that a reported interval misses the truth. */
  public static final double INTERVAL = 0.05;

  /** The chance that a source which matches the reference model fails any test at any look. */
  public static final double FALSE_FAILURE = 0.001;

  /** Returns the risk of the wider interval that must be clear before sampling may stop early. */
  double toStop() {
    return INTERVAL / looks;
  }

  /** Returns the chance of a false failure that one test may take at one look. */
  double toFail() {
    return FALSE_FAILURE / ((double) tests * looks);
  }
}
