package org.windtck.engine.internal.turbulence.summary;

import org.windtck.engine.internal.certificate.Check;

/**
 * Something that is wrong with a record.
 *
 * @param criterion the id of the criterion that it fails
 * @param quantity what the map shows; empty if there is none
 * @param map a value for each point of the grid
 */
public record RecordFault(String criterion, String text, String quantity, double[] map) {
  /** Makes a fault that has no map. */
  public static RecordFault of(String criterion, String text) {
    return new RecordFault(criterion, text, "", new double[0]);
  }

  /** Makes a breach of {@code contract}. */
  public static RecordFault breach(String text) {
    return of(Check.CONTRACT, text);
  }
}
