package org.windtck.benchmarks.internal.defects;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.windtck.analysis.internal.field.SeriesFrames;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.KaimalSpectrum;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.FrameReader;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.mann.internal.MannSource;

/** How a field is made: IEC's Kaimal model, until a defect changes something. */
public final class FieldRecipe {
  private final WindRequest request;
  private final List<Consumer<Field>> afterwards = new ArrayList<>();
  private KaimalModel kaimal;
  private UnaryOperator<WindModel> distortion = UnaryOperator.identity();
  private double timeStep;
  private long seed;
  private DoubleUnaryOperator meanAt;
  private Optional<Map<String, ?>> mannOptions = Optional.empty();

  FieldRecipe(WindRequest request) {
    this.request = request;
    this.kaimal = KaimalModel.iec(request.meanSpeed(), request.hubHeight(), request.sigma());
    this.timeStep = request.timeStep();
    this.seed = request.seed();
    this.meanAt = this::powerLaw;
  }

  /** A spectrum given another way, from the correct model and a frequency in Hz. */
  interface Spectrum {
    double at(WindModel correct, Component component, double frequency);
  }

  /** The coherence of u given another way, from the correct one, Hz and metres. */
  interface Coherence {
    double at(ExponentialCoherence correct, double frequency, double dy, double dz);
  }

  private record Distorted(WindModel base, Spectrum spectrum, ToDoubleFunction<double[]> uCoherence)
      implements WindModel {
    @Override
    public double speed() {
      return base.speed();
    }

    @Override
    public double sigma(Component component) {
      return base.sigma(component);
    }

    @Override
    public double coherenceScale() {
      return base.coherenceScale();
    }

    @Override
    public double spectrum(Component component, double frequency) {
      return spectrum.at(base, component, frequency);
    }

    @Override
    public double coherence(Component component, double frequency, double dy, double dz) {
      return component == Component.U
          ? uCoherence.applyAsDouble(new double[] {frequency, dy, dz})
          : 0;
    }
  }

  WindRequest request() {
    return request;
  }

  void lengthScaleTimes(double factor) {
    KaimalSpectrum u = kaimal.u();
    kaimal =
        new KaimalModel(
            new KaimalSpectrum(u.sigma(), factor * u.lengthScale(), u.speed()),
            kaimal.v(),
            kaimal.w(),
            kaimal.uCoherence());
  }

  void coherenceConstantsTimes(double c1Factor, double c2Factor) {
    ExponentialCoherence old = kaimal.uCoherence();
    kaimal =
        new KaimalModel(
            kaimal.u(),
            kaimal.v(),
            kaimal.w(),
            new ExponentialCoherence(
                c1Factor * old.c1(), c2Factor * old.c2(), old.lengthScale(), old.speed()));
  }

  void spectrum(Spectrum spectrum) {
    distortion =
        model ->
            new Distorted(model, spectrum, at -> model.coherence(Component.U, at[0], at[1], at[2]));
  }

  void coherence(Coherence coherence) {
    distortion =
        model ->
            new Distorted(
                model,
                WindModel::spectrum,
                at -> coherence.at(kaimal.uCoherence(), at[0], at[1], at[2]));
  }

  /** Takes NPD's spectrum and coherence, of each height or of the hub alone, and its profile. */
  void npd(boolean byHeight) {
    NpdModel npd = NpdModel.of(request.meanSpeed(), request.hubHeight(), OptionalDouble.empty());
    distortion =
        model ->
            byHeight
                ? npd
                : new Distorted(
                    npd,
                    WindModel::spectrum,
                    at -> npd.coherence(Component.U, at[0], at[1], at[2]));
    meanAt = npd::meanAt;
  }

  void timeStepTimes(double factor) {
    timeStep *= factor;
  }

  void seed(long other) {
    seed = other;
  }

  void meanTimes(double factor) {
    meanAt = height -> factor * powerLaw(height);
  }

  /** Gives the mean speed in m/s by the height in m. */
  void mean(DoubleUnaryOperator profile) {
    meanAt = profile;
  }

  double powerLaw(double height) {
    return request.meanSpeed() * Math.pow(height / request.hubHeight(), 0.2);
  }

  /** Takes the fluctuations from the Mann generator, with some of its options. */
  void mann(Map<String, ?> options) {
    mannOptions = Optional.of(options);
  }

  /** Changes the fluctuations, before the mean wind is added. */
  void then(Consumer<Field> change) {
    afterwards.add(change);
  }

  /** Prepares the work that all seeds share, for u alone or for three components. */
  LongFunction<float[][][]> prepare(int components) {
    if (mannOptions.isPresent()) {
      MannSource source = new MannSource();
      source.configure(Options.of(mannOptions.get()));
      return any -> fluctuations(source.generate(request.withSeed(any)));
    }
    WindModel model = distortion.apply(kaimal);
    List<VeersSynthesis> syntheses =
        Stream.of(Component.values())
            .limit(components)
            .map(
                component ->
                    new VeersSynthesis(
                        model, component, request.points(), request.samples(), timeStep))
            .toList();
    return any ->
        syntheses.stream()
            .map(synthesis -> synthesis.generate(any, Amplitudes.GAUSSIAN))
            .toArray(float[][][]::new);
  }

  private float[][][] fluctuations(WindRecord record) {
    float[][][] series = new float[3][request.points().size()][request.samples()];
    double[][] frame = new double[3][request.points().size()];
    try (FrameReader frames = record.open()) {
      for (int step = 0; step < request.samples(); step++) {
        frames.next(frame);
        for (int point = 0; point < frame[0].length; point++) {
          frame[0][point] -= powerLaw(request.points().get(point).z());
          for (int c = 0; c < frame.length; c++) {
            series[c][point][step] = (float) frame[c][point];
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return series;
  }

  WindRecord make(LongFunction<float[][][]> ofSeed) {
    float[][][] series = ofSeed.apply(seed);
    Field field = new Field(request, series, new SplittableRandom(request.seed()), ofSeed);
    afterwards.forEach(change -> change.accept(field));
    for (int point = 0; point < request.points().size(); point++) {
      double mean = meanAt.applyAsDouble(request.points().get(point).z());
      Field.map(series[0][point], value -> value + mean);
    }
    return WindRecord.builder(request.points(), request.timeStep())
        .build(request.samples(), series.length, () -> new SeriesFrames(series));
  }
}
