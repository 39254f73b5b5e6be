package org.windtck.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A steady flow model, such as RANS CFD: mean wind and turbulence without time series. */
public interface SteadySource extends TurbulenceSource {

  /**
   * Gives the flow at a sensor.
   *
   * @param direction where the inflow comes from, in degrees clockwise from north
   * @return empty where the model has no value, as outside its mesh or for a direction that was not
   *     run; the report names such gaps and leaves them out of the scores
   * @throws InputException if a file or an option is at fault; the run ends as bad input
   * @throws Exception for anything else; the source fails {@code contract}
   */
  Optional<SteadyFlow> flowAt(Sensor sensor, double direction) throws Exception;

  /**
   * Says why {@link #flowAt} has just given no value, in words that the report puts after the
   * sensor's name and the direction, such as "its probe lies outside the mesh".
   */
  default String gapReason(Sensor sensor, double direction) {
    return "the model has no value there";
  }

  /**
   * Returns the inflow directions that the model was run for, in degrees. Ten-minute mast records
   * are sorted into sectors around them. The default, none, says that any direction can be asked.
   */
  default List<Double> directions() {
    return List.of();
  }

  /**
   * Says where the model has values between the masts, for the report's map. No verdict depends on
   * the map, even if one of its methods throws.
   *
   * @return two opposite corners of each area, with its height above ground as z, or NaN if any
   *     height can be asked; the default, none, gives no map
   */
  default List<Sensor> mapCorners(double direction) throws Exception {
    return List.of();
  }

  /** Says why {@link #mapCorners} has just given none, in words such as "it has only probes". */
  default String mapGapReason(double direction) {
    return "the source gives values only at the masts";
  }

  /**
   * Gives the flow at the places of a map, which have no names and share one height above ground.
   * The default asks {@link #flowAt} for each.
   *
   * @return one entry for each place, in their order
   */
  default List<Optional<SteadyFlow>> mapFlows(List<Sensor> places, double direction)
      throws Exception {
    List<Optional<SteadyFlow>> flows = new ArrayList<>();
    for (Sensor place : places) {
      flows.add(flowAt(place, direction));
    }
    return flows;
  }
}
