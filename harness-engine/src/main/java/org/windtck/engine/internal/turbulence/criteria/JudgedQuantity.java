package org.windtck.engine.internal.turbulence.criteria;

/**
 * What a criterion measures.
 *
 * @param subject what reasons call it, such as "L_u"
 * @param unit empty for a pure number
 * @param raisesLoads whether loads rise with it, so that too high a value is conservative
 * @param leastRecords the fewest that allow any verdict
 */
record JudgedQuantity(
    String subject, String unit, boolean raisesLoads, ShownBy shownBy, int leastRecords) {
  /** The wind that a quantity can be judged in. */
  enum ShownBy {
    ANY_RECORDS,
    SERIES,
    MODELLED_SERIES
  }

  static JudgedQuantity of(String subject, String unit) {
    return new JudgedQuantity(subject, unit, false, ShownBy.SERIES, 1);
  }

  /** Returns a pure number that only modelled wind is held to. */
  static JudgedQuantity modelled(String subject) {
    return of(subject, "").in(ShownBy.MODELLED_SERIES);
  }

  JudgedQuantity raisingLoads() {
    return new JudgedQuantity(subject, unit, true, shownBy, leastRecords);
  }

  JudgedQuantity in(ShownBy wind) {
    return new JudgedQuantity(subject, unit, raisesLoads, wind, leastRecords);
  }

  JudgedQuantity logged() {
    return in(ShownBy.ANY_RECORDS);
  }

  JudgedQuantity fromRecords(int least) {
    return new JudgedQuantity(subject, unit, raisesLoads, shownBy, least);
  }
}
