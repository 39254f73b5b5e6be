package org.windtck.engine.internal.turbulence.settings;

import java.util.Optional;

/**
 * What some records are held to: the plan's order, with their claim where that leaves something
 * open.
 *
 * @param loadCase equal for records that are judged as one set over their speeds
 * @param unknownModel the model that they claim, if no profile is ordered and none has it
 * @param note what a reader must know of the choice
 */
public record HeldTo(
    TurbulenceSettings settings,
    String loadCase,
    Optional<String> unknownModel,
    Optional<String> note) {

  /** Holds records to the order alone. */
  public static HeldTo of(TurbulenceSettings settings) {
    return new HeldTo(settings, "", Optional.empty(), Optional.empty());
  }
}
