package org.windtck.engine.internal.inspection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.turbulence.summary.PointStatistics;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/** One wind field at a glance. It is read in passes, and never held in memory. */
public final class FieldView {
  private final WindRecord record;
  private final boolean timed;
  private final FieldSurvey survey;
  private final FieldTrace trace;
  private final Resemblance resemblance;

  /**
   * Reads a field.
   *
   * @param timed false for a box without a speed, whose steps are metres
   * @param complete whether its speed, height and scale are known
   */
  public FieldView(WindRecord record, boolean timed, boolean complete) throws IOException {
    this.record = record;
    this.timed = timed;
    boolean modelled =
        complete && record.meanSpeed().isPresent() && RecordShape.hubHeightOf(record) > 0;
    survey = new FieldSurvey(record, timed, modelled);
    trace = new FieldTrace(record, survey.shape().hubPoint(), timed);
    resemblance =
        new Resemblance(
            record,
            survey,
            modelled,
            timed && record.hubHeight().isPresent() ? trace.profile().shear() : Double.NaN);
  }

  /** Returns each point's statistics over the whole file. */
  public List<PointStatistics> points() {
    return trace.points();
  }

  /** Returns those of the point nearest the hub. */
  public PointStatistics hub() {
    return trace.hub();
  }

  /** Says where that point is: "at the hub" or "near the hub". */
  public String place() {
    return hub().point().distanceTo(new Point(0, survey.shape().hubHeight())) < 0.01
        ? "at the hub"
        : "near the hub";
  }

  /** Describes the wind at that point. */
  public String hubWind() {
    double speed = trace.speed(hub());
    double sigma = hub().sigma()[0];
    return !Double.isFinite(speed + sigma)
        ? "values that are not finite"
        : "mean "
            + NumberText.of(Math.rint(100 * speed) / 100, "m/s")
            + ", σ_u "
            + NumberText.of(sigma, "m/s")
            + (timed && speed > sigma ? ", TI " + NumberText.percent(sigma / speed) : "");
  }

  /** Returns what the checks of single records find. */
  public List<String> faults() {
    return survey.faults();
  }

  /** Says in a sentence what the field looks like. */
  public String looksLike() {
    return resemblance.sentence();
  }

  /** Returns the plots, in pairs. */
  public List<Exhibit> exhibits() {
    FieldPlots plots = new FieldPlots(record, trace, timed);
    Optional<Resemblance.Curve> curve = resemblance.curve();
    List<Exhibit> exhibits = new ArrayList<>();
    for (Component component : record.components()) {
      exhibits.add(plots.series(component, place()));
      exhibits.add(plots.spectrum(component, survey.pool(), curve));
    }
    exhibits.addAll(plots.profiles());
    exhibits.addAll(plots.maps());
    return exhibits;
  }
}
