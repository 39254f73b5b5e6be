package org.windtck.engine.internal.turbulence.criteria;

import java.util.function.Supplier;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Verdict;

/**
 * A criterion applied to the records so far.
 *
 * @param settled whether more records need not be drawn for it
 * @param failed whether it is settled as a failure
 * @param finding words and plots, which are worth making only for the last look
 */
public record Assessment(boolean settled, boolean failed, Supplier<Finding> finding) {

  static Assessment finalWord(Verdict verdict, String reason) {
    return new Assessment(true, false, () -> Finding.of(verdict, reason));
  }
}
