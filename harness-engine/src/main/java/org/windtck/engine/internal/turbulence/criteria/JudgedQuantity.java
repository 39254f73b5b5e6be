package org.windtck.engine.internal.turbulence.criteria;

/**
 * What a criterion measures.
 *
 * @param subject what reasons call it, such as "L_u"
 * @param unit empty for a pure number
 * @param raisesLoads whether loads rise with it, so that too high a value is conservative
 * @param needsSeries whether ten-minute statistics are too little for it
 * @param leastRecords the fewest that allow any verdict
 */
record JudgedQuantity(
    String subject, String unit, boolean raisesLoads, boolean needsSeries, int leastRecords) {
  static JudgedQuantity of(String subject, String unit) {
    return new JudgedQuantity(subject, unit, false, true, 1);
  }

  JudgedQuantity raisingLoads() {
    return new JudgedQuantity(subject, unit, true, needsSeries, leastRecords);
  }

  JudgedQuantity logged() {
    return new JudgedQuantity(subject, unit, raisesLoads, false, leastRecords);
  }

  JudgedQuantity fromRecords(int least) {
    return new JudgedQuantity(subject, unit, raisesLoads, needsSeries, least);
  }
}
