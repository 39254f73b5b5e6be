package org.windtck.cli.internal;

import org.windtck.engine.internal.certificate.Verdict;

/** The command's exit statuses. */
final class ExitStatus {
  static final int PASS = 0;
  static final int FAIL = 1;
  static final int BAD_INPUT = 2;
  static final int INCONCLUSIVE = 3;

  private ExitStatus() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> PASS;
      case FAIL -> FAIL;
      case INCONCLUSIVE, NOT_APPLICABLE -> INCONCLUSIVE;
    };
  }
}
