package org.windtck.api;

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
}
