package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.summary.Pool;

/**
 * Finds the mistake that turns the model's spectrum into the source's. Each candidate predicts
 * every octave, and is named only if it accounts for them.
 */
public final class SpectrumDiagnosis {
  /** A candidate may leave this share of the misfit. */
  private static final double MOST_LEFT = 0.4;

  /** In the logarithm of an octave's power: what is not worth explaining. */
  private static final double SLIGHT = 0.04;

  /** Over σ. Wind that is all noise may be estimated a little above it. */
  private static final double MOST_NOISE = 1.1;

  private static final int FOLDS = 200;

  private final Evidence evidence;
  private final Component component;
  private final Octaves octaves;
  private final double[] logs;
  private final double[] weights;

  /**
   * A mistake.
   *
   * @param ofScale whether it is in the size of the eddies
   * @param left the misfit that it leaves
   */
  private record Candidate(String words, boolean ofScale, double left) {}

  private SpectrumDiagnosis(Evidence evidence, Component component) {
    this.evidence = evidence;
    this.component = component;
    octaves = new Octaves(evidence, component);
    logs = octaves.logRatios(evidence.pool().spectrum(component));
    weights =
        octaves.all().stream()
            .mapToDouble(
                band ->
                    1
                        / (SLIGHT * SLIGHT
                            + 1.0
                                / evidence.spec().bins().lines(band)
                                / evidence.sample().records()))
            .toArray();
  }

  /** Says how a component's spectrum departs from the model's, if it clearly does. */
  public static Optional<String> of(Evidence evidence, Component component) {
    SpectrumDiagnosis diagnosis = new SpectrumDiagnosis(evidence, component);
    return diagnosis.departs()
        ? Optional.of(diagnosis.best().map(Candidate::words).orElseGet(diagnosis::describe))
        : Optional.empty();
  }

  /**
   * Returns the mistake in the spectrum of u, if the records show one that is not in the size of
   * the eddies.
   */
  public static Optional<String> otherThanScale(Evidence evidence) {
    SpectrumDiagnosis diagnosis = new SpectrumDiagnosis(evidence, Component.U);
    return diagnosis.departs()
        ? diagnosis.best().filter(found -> !found.ofScale()).map(Candidate::words)
        : Optional.empty();
  }

  /** Says whether another size of the eddies accounts for a component's spectrum. */
  static boolean isShifted(Evidence evidence, Component component) {
    SpectrumDiagnosis diagnosis = new SpectrumDiagnosis(evidence, component);
    return diagnosis.departs() && diagnosis.best().filter(Candidate::ofScale).isPresent();
  }

  private boolean departs() {
    return logs.length >= 4 && misfit(new double[logs.length]) > 1.3;
  }

  /**
   * Returns the root mean square of what a prediction leaves, in units of chance; the level is
   * free.
   */
  private double misfit(double[] predicted) {
    double[] left = MathArrays.ebeSubtract(logs, predicted);
    double level = level(left);
    return Math.sqrt(
        IntStream.range(0, left.length)
            .mapToDouble(i -> weights[i] * Math.pow(left[i] - level, 2))
            .average()
            .orElseThrow());
  }

  private double level(double[] left) {
    return Pool.dot(weights, left) / StatUtils.sum(weights);
  }

  /** Tries a mistake that multiplies the spectrum by a function of the frequency in Hz. */
  private Candidate tried(String words, boolean ofScale, DoubleUnaryOperator factor) {
    return new Candidate(words, ofScale, misfit(predicted(factor)));
  }

  private double[] predicted(DoubleUnaryOperator factor) {
    double[] spectrum =
        MathArrays.ebeMultiply(
            evidence.reference().expected().spectrum(component),
            Arrays.stream(evidence.spec().bins().frequencies()).map(factor).toArray());
    return octaves.logRatios(spectrum);
  }

  private double model(double frequency) {
    return evidence.model().spectrum(component, frequency);
  }

  private static Stream<Double> steps(double from, double to) {
    return DoubleStream.iterate(from, value -> value <= to, value -> 1.12 * value).boxed();
  }

  private Optional<Candidate> best() {
    double rate = 1 / evidence.shape().timeStep();
    Candidate aliasing =
        tried(
            "the power above the Nyquist frequency is folded back (aliasing), as when a finer series is sampled without a filter",
            false,
            f ->
                1
                    + IntStream.rangeClosed(1, FOLDS)
                            .mapToDouble(fold -> model(fold * rate - f) + model(fold * rate + f))
                            .sum()
                        / model(f));
    Stream<Stream<Candidate>> kinds =
        Stream.of(
            // It has no size to choose, so it need not fit quite as well as those that have.
            Stream.of(new Candidate(aliasing.words(), false, aliasing.left() * 0.7 - 0.1)),
            steps(0.04, 25)
                .map(
                    times ->
                        tried(
                            "the whole spectrum is shifted, as if the eddies were "
                                + NumberText.rough(times)
                                + " times as long as the model's",
                            true,
                            f -> model(times * f) / model(f))),
            steps(0.05, 1e4).flatMap(times -> whiteNoise(times * model(rate / 2), rate).stream()),
            lowPassFilters(rate),
            steps(0.003, 0.3)
                .map(
                    corner ->
                        tried(
                            "frequencies below about "
                                + NumberText.rough(corner)
                                + " Hz are missing, as after a high-pass filter or from too short a box",
                            false,
                            f -> 1e-4 + 1 / (1 + Math.pow(corner / f, 6)))),
            DoubleStream.iterate(0.3, power -> power < 2, power -> power + 0.03)
                .mapToObj(
                    power ->
                        tried(
                            "the spectrum falls "
                                + (power < 1 ? "more slowly" : "faster")
                                + " than the model's throughout, with an exponent near −"
                                + NumberText.rough(5 * power / 3)
                                + " in place of −5/3",
                            false,
                            f -> Math.pow(model(f), power - 1))),
            IntStream.range(1, logs.length - (topStandsOut() ? 0 : 1)).mapToObj(this::oneBand));
    double whole = misfit(new double[logs.length]);
    return kinds
        .flatMap(each -> each)
        .min(Comparator.comparingDouble(Candidate::left))
        .filter(found -> found.left() < Math.max(1, MOST_LEFT * whole));
  }

  /** Tries noise of a density at the model's level, unless it would exceed the whole of σ. */
  private Optional<Candidate> whiteNoise(double density, double rate) {
    DoubleUnaryOperator factor = f -> 1 + density / model(f);
    double level = Math.exp(level(MathArrays.ebeSubtract(logs, predicted(factor))));
    double sigma = Math.sqrt(level * density * rate / 2);
    return sigma > MOST_NOISE * evidence.pool().sigma(component)
        ? Optional.empty()
        : Optional.of(
            tried(
                "white noise of about "
                    + NumberText.rough(sigma)
                    + " m/s lies on top of the wind, as from added noise or coarse quantisation",
                false,
                factor));
  }

  private Stream<Candidate> lowPassFilters(double rate) {
    return steps(0.02, 2 * rate)
        .flatMap(
            corner ->
                Stream.of(2, 4, 8, 30)
                    .map(
                        order ->
                            tried(
                                "high frequencies are missing from about "
                                    + NumberText.rough(corner)
                                    + " Hz, as after a low-pass filter, interpolation or averaging over cells",
                                false,
                                f -> 1e-4 + 1 / (1 + Math.pow(f / corner, order)))));
  }

  /** Noise and aliasing raise an octave over the one below it by 2^(5/3) at most. */
  private boolean topStandsOut() {
    return logs[logs.length - 1] - logs[logs.length - 2] > Math.log(4);
  }

  private Candidate oneBand(int band) {
    double[] predicted = new double[logs.length];
    int above = band + 1 < logs.length ? band + 1 : band - 1;
    predicted[band] = logs[band] - (logs[band - 1] + logs[above]) / 2;
    return new Candidate(
        "the band "
            + Octaves.name(evidence, octaves.all().get(band))
            + (predicted[band] > 0
                ? " stands out from its neighbours, as a resonance or a tone does"
                : " lacks the power that its neighbours have"),
        false,
        misfit(predicted));
  }

  private String describe() {
    IntFunction<String> at =
        band ->
            NumberText.percent(Math.exp(logs[band]))
                + " at "
                + Octaves.name(evidence, octaves.all().get(band));
    List<Integer> sorted =
        IntStream.range(0, logs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(band -> logs[band]))
            .toList();
    return "the spectrum has another form, which no usual mistake gives: of the model's power it has "
        + at.apply(sorted.get(0))
        + " and "
        + at.apply(sorted.get(logs.length - 1));
  }
}
