package org.windtck.engine.internal.criteria;

import java.util.Optional;

/** A usual fault of turbulence boxes, which breaks several criteria at once. */
enum BoxFault {
  UNCOMPENSATED,
  PERIODIC,
  BACKWARDS;

  /** Names the fault with its evidence and its remedy, if the records show it. */
  Optional<String> shownBy(Evidence evidence) {
    return switch (this) {
      case UNCOMPENSATED -> evidence.gridLoss().map(GridLoss::describe);
      case PERIODIC -> evidence.wrap().describe();
      case BACKWARDS ->
          EddyTilt.isReversed(evidence)
              ? Optional.of(
                  "lower points lead upper ones, so the box is reversed: it looks read backwards in x (or upside down); for a HAWC2 box, see the option 'x-direction'")
              : Optional.empty();
    };
  }
}
