package org.windtck.analysis.internal.model;

import org.windtck.api.Component;
import org.windtck.api.Point;

/** A model at two points and between them. All pairs of a homogeneous model are equal. */
public record PointPair(WindModel first, WindModel second, WindModel between) {
  /** Takes a model at two points. */
  public static PointPair of(WindModel model, Point first, Point second) {
    return new PointPair(model.at(first.z()), model.at(second.z()), model.between(first, second));
  }

  /** Returns the geometric mean of the two spectra, in m²/s²/Hz at a frequency in Hz. */
  public double spectrum(Component component, double frequency) {
    double own = first.spectrum(component, frequency);
    return first.isHomogeneous() ? own : Math.sqrt(own * second.spectrum(component, frequency));
  }

  /** Returns the one-sided cospectrum, where the points lie dy and dz metres apart. */
  public double cospectrum(Component component, double frequency, double dy, double dz) {
    return spectrum(component, frequency) * between.coherence(component, frequency, dy, dz);
  }
}
