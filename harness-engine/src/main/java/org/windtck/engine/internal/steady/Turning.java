package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** How far a model turns the wind at each mast, beside the measurements. It is never judged. */
final class Turning {
  private static final int MOST_DIRECTIONS = 4;

  /** Degrees. Terrain does not turn the wind so far at every mast. */
  private static final double IMPLAUSIBLE = 45;

  private static final String MEANING =
      "The direction at the mast minus that of the inflow; above zero, the wind has turned clockwise. It changes no verdict. ";

  private final ScoredFlowModel model;
  private final String title;
  private final List<ModelValue> values;

  Turning(ScoredFlowModel model) {
    this.model = model;
    title = "Flow turning: " + model.name();
    values =
        model.values().stream()
            .filter(each -> !Double.isNaN(modelled(each)) || !Double.isNaN(each.asked().turning()))
            .toList();
  }

  /** Returns the plot, or says why there is none. */
  Exhibit overview() {
    return values.isEmpty()
        ? new Table(
            "No flow turning",
            "",
            List.of("model", "why"),
            List.of(
                List.of(
                    model.name(),
                    "it gives speeds without directions; a table needs the columns 'ux' and 'uy'")))
        : plot();
  }

  /** Returns the plot and the figures, if there are any. */
  List<Exhibit> details() {
    return values.isEmpty()
        ? List.of()
        : List.of(
            plot(),
            ScoreTables.capped(
                title,
                MEANING + comparison(),
                List.of("mast", "inflow", "model", "measured", "error"),
                values.size(),
                i -> row(values.get(i))));
  }

  private double modelled(ModelValue value) {
    double direction = Objects.requireNonNull(value.flow()).direction().orElse(Double.NaN);
    return Math.IEEEremainder(direction - model.inflow(value.asked().direction()), 360);
  }

  private double error(ModelValue value) {
    return Math.IEEEremainder(modelled(value) - value.asked().turning(), 360);
  }

  private List<String> row(ModelValue value) {
    Observation asked = value.asked();
    return List.of(
        asked.sensor().name(),
        ScoreText.degrees(asked.direction()),
        angle(modelled(value)),
        angle(asked.turning()),
        angle(error(value)));
  }

  private static String angle(double degrees) {
    return Double.isNaN(degrees)
        ? ScoreText.NONE
        : (degrees >= 0.05 ? "+" : "") + NumberText.fixed(degrees, 1) + "°";
  }

  private String comparison() {
    List<ModelValue> both = values.stream().filter(each -> !Double.isNaN(error(each))).toList();
    double weight = both.stream().mapToDouble(each -> each.asked().share()).sum();
    double square =
        both.stream().mapToDouble(each -> each.asked().share() * Math.pow(error(each), 2)).sum();
    String measured =
        both.isEmpty()
            ? values.stream().allMatch(each -> Double.isNaN(each.asked().turning()))
                ? "No turning was measured: that takes a column 'local direction' in a table by direction, or ten-minute records at the same times as those of an 'inflow-mast'."
                : "The model gives no direction where one was measured."
            : "Turning was measured at "
                + both.size()
                + " of "
                + values.size()
                + " pairs of mast and direction, where the model's weighted RMS error is "
                + NumberText.fixed(Math.sqrt(square / weight), 1)
                + "°.";
    OptionalDouble most =
        values.stream()
            .mapToDouble(each -> Math.abs(modelled(each)))
            .filter(Double::isFinite)
            .max();
    return (most.isPresent()
            ? "The model turns it by up to " + NumberText.fixed(most.getAsDouble(), 1) + "°. "
            : "")
        + measured
        + model
            .measured()
            .masts()
            .inflow()
            .map(inflow -> " The vane of " + inflow.sensor().name() + " stands for the inflow.")
            .orElse("");
  }

  /** Warns of turning that no terrain gives, since the model's directions are then in doubt. */
  Optional<String> warning() {
    return Optional.of(
            "Warning: in some direction the model turns the wind by over "
                + ScoreText.degrees(IMPLAUSIBLE)
                + " at every mast; check that x points east and y north, and that cases are named by where the wind comes from.")
        .filter(any -> isImplausible());
  }

  private boolean isImplausible() {
    return values.stream()
        .collect(Collectors.groupingBy(each -> each.asked().direction()))
        .values()
        .stream()
        .anyMatch(own -> own.stream().allMatch(each -> Math.abs(modelled(each)) > IMPLAUSIBLE));
  }

  private Chart plot() {
    List<String> masts =
        values.stream().map(each -> each.asked().sensor().name()).distinct().toList();
    List<Double> directions = model.directions().stream().limit(MOST_DIRECTIONS).sorted().toList();
    List<Layer> layers = new ArrayList<>();
    for (int colour = 0; colour < directions.size(); colour++) {
      double direction = directions.get(colour);
      List<ModelValue> own =
          values.stream().filter(each -> each.asked().direction() == direction).toList();
      double[] places = Layer.values(own, each -> masts.indexOf(each.asked().sensor().name()));
      double[] measured = Layer.values(own, each -> each.asked().turning());
      layers.add(
          Layer.of(
              "model, " + ScoreText.degrees(direction),
              Layer.Mark.BARS,
              colour,
              places,
              Layer.values(own, this::modelled)));
      if (DoubleStream.of(measured).anyMatch(Double::isFinite)) {
        layers.add(
            Layer.of(
                "measured, " + ScoreText.degrees(direction),
                Layer.Mark.POINTS,
                colour,
                places,
                measured));
      }
    }
    // A scale of at least a degree each way, so that rounding does not look like turning.
    layers.add(
        Layer.of(
            "",
            Layer.Mark.LINE,
            Layer.REFERENCE,
            new double[] {-0.5, masts.size() - 0.5, Double.NaN, Double.NaN},
            new double[] {0, 0, -1, 1}));
    return new Chart(
        title,
        MEANING
            + comparison()
            + (model.directions().size() > MOST_DIRECTIONS
                ? " These are the " + MOST_DIRECTIONS + " most frequent directions."
                : "")
            + " For the numbers, open the tab Criteria, then the model, then 'contract'.",
        new Axis("mast", false, masts),
        Axis.linear("turning (°)"),
        layers);
  }
}
