package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Optional;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * What some modelled wind looks like.
 *
 * @param wind the wind type and class, if a usual one fits
 * @param intensity the σ₁ that its small eddies imply, over the speed
 */
public record Likeness(Model model, Edition edition, Optional<String> wind, double intensity) {
  /** The models of IEC 61400-1. */
  public enum Model {
    KAIMAL("kaimal", "Kaimal"),
    MANN("mann", "Mann"),
    VON_KARMAN("von-karman", "von Kármán");

    private final String id;
    private final String label;

    Model(String id, String label) {
      this.id = id;
      this.label = label;
    }

    /** Returns the name by which files claim it. */
    public String id() {
      return id;
    }

    /** Returns the name for people. */
    public String label() {
      return label;
    }
  }

  /** Puts it into words, as in "Kaimal wind of NTM class B". */
  public String describe() {
    return model.label()
        + " wind of "
        + wind.orElse("no usual class, with a TI of about " + NumberText.percent(intensity));
  }
}
