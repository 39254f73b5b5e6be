package org.windtck.engine.internal.turbulence.criteria;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.fatigue.Rainflow;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.evidence.RotorAdmittance;
import org.windtck.engine.internal.turbulence.evidence.Statistic;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RotorDisc;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * {@code rotor-speed}, {@code rotor-tilt} and {@code rotor-yaw}: what the rotor feels of u, by
 * frequency band.
 */
final class RotorCriterion extends Criterion {
  /** In Hz: slow gusts, those that the controller follows, 1P, and 3P with the tower. */
  private static final double[] EDGES = {0, 0.03, 0.1, 0.3, 1, Double.POSITIVE_INFINITY};

  private static final int LEAST_LINES = 10;
  private static final int SIMULATED = 24;
  private static final double CLEAR = 0.05;

  private final RotorDisc.Signal signal;

  RotorCriterion(RotorDisc.Signal signal) {
    super(
        new Check(
            "rotor-" + word(signal),
            null,
            "What the rotor feels: " + word(signal),
            "The mean over all points in the disc of u"
                + List.of("", " z/R", " y/R").get(signal.ordinal())
                + ". Its amplitude in each frequency band is taken over that of single points, and held to the model's on the same grid. The worst band decides."),
        JudgedQuantity.modelled("the relative rotor " + word(signal)).raisingLoads());
    this.signal = signal;
  }

  private static String word(RotorDisc.Signal signal) {
    return signal.name().toLowerCase(Locale.ROOT);
  }

  @Override
  Optional<String> whyNotApplicable(Evidence evidence) {
    return evidence.spec().disc().isEmpty()
        ? Optional.of("the grid holds no disc round the hub with points on both axes")
        : Optional.empty();
  }

  private static List<FrequencyBins.Band> bands(Evidence evidence) {
    FrequencyBins bins = evidence.spec().bins();
    IntUnaryOperator end =
        edge -> bins.countUpTo(Math.min(EDGES[edge], evidence.context().loadBand()));
    return IntStream.range(1, EDGES.length)
        .mapToObj(edge -> new FrequencyBins.Band(end.applyAsInt(edge - 1), end.applyAsInt(edge)))
        .filter(band -> bins.lines(band) >= LEAST_LINES)
        .toList();
  }

  /** Returns the model's spectrum of the signal, summed by bin. */
  private double[] model(Evidence evidence) {
    return MathArrays.ebeMultiply(
        evidence.reference().ideal().spectrum(Component.U),
        RotorAdmittance.of(evidence).of(signal));
  }

  /** Undoes the differencing under which the source's spectrum is kept. */
  private double[] source(Pool pool) {
    return undifferenced(pool.spec(), pool.mean().rotorSpectra()[signal.ordinal()]);
  }

  private static double[] undifferenced(SummarySpec spec, double[] ofChanges) {
    return MathArrays.ebeDivide(
        ofChanges, Arrays.stream(spec.bins().frequencies()).map(f -> gain(spec, f)).toArray());
  }

  private static double gain(SummarySpec spec, double frequency) {
    return Math.pow(2 * Math.sin(Math.PI * frequency * spec.shape().timeStep()), 2);
  }

  /**
   * Returns the model's spectrum as the source's records show it. In one that is cut from a longer
   * series, the quick changes leak into the lowest lines.
   */
  private double[] expected(Evidence evidence) {
    double[] model = model(evidence);
    if (evidence.reference().periodic()) {
      return model;
    }
    FrequencyBins bins = evidence.spec().bins();
    double[] frequencies = bins.frequencies();
    DoubleUnaryOperator ofChanges =
        f -> {
          int found = Arrays.binarySearch(frequencies, f);
          int above = Math.max(1, Math.min(frequencies.length - 1, found < 0 ? -found - 1 : found));
          double share =
              Math.max(
                  0,
                  Math.min(
                      1,
                      (f - frequencies[above - 1])
                          / (frequencies[above] - frequencies[above - 1])));
          return gain(evidence.spec(), f)
              * ((1 - share) * model[above - 1] / bins.lines(above - 1)
                  + share * model[above] / bins.lines(above));
        };
    return undifferenced(evidence.spec(), evidence.reference().expectedSpectrum(ofChanges));
  }

  @Override
  Statistic statistic(Evidence evidence) {
    FrequencyBins bins = evidence.spec().bins();
    List<FrequencyBins.Band> bands = bands(evidence);
    double[] lines = IntStream.range(0, bins.count()).mapToDouble(bins::lines).toArray();
    double[] rotorWeights = MathArrays.ebeDivide(lines, expected(evidence));
    double[] pointWeights = evidence.whitened(Component.U, bin -> 1);
    return new Statistic(
            WorkingScale.LOG,
            bands.stream().map(band -> "at " + Octaves.name(evidence, band)).toList(),
            pool -> {
              double[] rotor = MathArrays.ebeMultiply(source(pool), rotorWeights);
              double[] points = MathArrays.ebeMultiply(pool.spectrum(Component.U), pointWeights);
              return bands.stream()
                  .mapToDouble(
                      band ->
                          WorkingScale.LOG.working(Math.sqrt(band.sum(rotor) / band.sum(points))))
                  .toArray();
            })
        .expecting(() -> 1)
        .erringBy(band -> 0.6 / Math.sqrt(bins.lines(bands.get(band))));
  }

  @Override
  String cause(Evidence evidence, HeldEstimate held) {
    String feels =
        "the rotor feels "
            + (held.value() < 0.03 ? "under 0.001" : NumberText.rough(held.value() * held.value()))
            + " times the model's variance in that band, for wind of the same strength at a point";
    double speed = new RotorCriterion(RotorDisc.Signal.SPEED).valueAt(evidence, held.part());
    double moment =
        signal == RotorDisc.Signal.SPEED
            ? Math.hypot(
                    new RotorCriterion(RotorDisc.Signal.TILT).valueAt(evidence, held.part()),
                    new RotorCriterion(RotorDisc.Signal.YAW).valueAt(evidence, held.part()))
                / Math.sqrt(2)
            : held.value();
    // Coherence takes from the moments what it gives to the speed.
    return (speed - 1) * (moment - 1) < 0 && Math.abs(speed - 1) > CLEAR
        ? feels + ": u is too " + (speed > 1 ? "coherent" : "incoherent") + " across the disc"
        : feels + ", as when points in the disc are out of place, or unlike the analysed ones";
  }

  private double valueAt(Evidence evidence, String part) {
    Statistic statistic = statistic(evidence);
    return Math.exp(statistic.working().apply(evidence.pool())[statistic.parts().indexOf(part)]);
  }

  @Override
  Finding illustrate(Finding finding, Evidence evidence, Judgement judgement) {
    RotorDisc disc = evidence.spec().disc().orElseThrow();
    FrequencyBins bins = evidence.spec().bins();
    double[] perLine =
        IntStream.range(0, bins.count())
            .mapToDouble(bin -> bins.frequency(bin) / bins.lines(bin))
            .toArray();
    double own =
        equivalent(
            evidence.pool().records().stream()
                .mapToDouble(record -> record.rotorRanges()[signal.ordinal()]));
    double expected = simulatedRange(evidence);
    return super.illustrate(finding, evidence, judgement)
        .withDetail(
            "Disc",
            "radius "
                + NumberText.of(disc.radius(), "m")
                + ", "
                + NumberText.count(disc.points().length, "point"))
        .withDetail(
            "Damage-equivalent range",
            NumberText.of(own, "m/s")
                + ", or "
                + NumberText.percent(own / expected)
                + " of the model's "
                + NumberText.of(expected)
                + " (rainflow, m = 4, one cycle a second; not used for the verdict)")
        .with(
            new Chart(
                "Spectrum of the rotor " + word(signal),
                "One-sided, averaged over records.",
                Axis.log("frequency f (Hz)"),
                Axis.log("f S(f) (m²/s²)"),
                List.of(
                    Layer.of(
                        "model",
                        Layer.Mark.LINE,
                        Layer.REFERENCE,
                        bins.frequencies(),
                        MathArrays.ebeMultiply(expected(evidence), perLine)),
                    Layer.of(
                        "source",
                        Layer.Mark.POINTS,
                        Layer.SOURCE,
                        bins.frequencies(),
                        MathArrays.ebeMultiply(source(evidence.pool()), perLine)))));
  }

  private static double equivalent(DoubleStream ranges) {
    return Math.pow(
        ranges.map(range -> Math.pow(range, RotorDisc.FATIGUE_EXPONENT)).average().orElseThrow(),
        1 / RotorDisc.FATIGUE_EXPONENT);
  }

  /** Returns the range of Gaussian series with the model's spectrum of the signal. */
  private double simulatedRange(Evidence evidence) {
    RecordShape shape = evidence.shape();
    FrequencyBins bins = evidence.spec().bins();
    double[] spectrum = model(evidence);
    Random random = new Random(signal.ordinal());
    return equivalent(
        DoubleStream.generate(
                () -> {
                  double[] series = new double[Fourier.bufferLength(shape.samples())];
                  for (int bin = 0; bin < bins.count(); bin++) {
                    double amplitude =
                        shape.samples()
                            / 2.0
                            * Math.sqrt(
                                Math.max(0, spectrum[bin]) / bins.lines(bin) / shape.duration());
                    for (int i = 2 * bins.firstLine(bin); i < 2 * bins.firstLine(bin + 1); i++) {
                      series[i] = amplitude * random.nextGaussian();
                    }
                  }
                  Fourier.of(shape.samples()).inverse(series);
                  return Rainflow.equivalentRange(
                      series, shape.samples(), RotorDisc.FATIGUE_EXPONENT, shape.duration());
                })
            .limit(SIMULATED));
  }
}
