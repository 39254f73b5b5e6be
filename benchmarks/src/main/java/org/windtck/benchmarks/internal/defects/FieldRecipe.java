package org.windtck.benchmarks.internal.defects;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.windtck.analysis.internal.field.SeriesFrames;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.KaimalSpectrum;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

/** How a field is made: IEC's Kaimal model, until a defect changes something. */
public final class FieldRecipe {
  private final WindRequest request;
  private final List<Consumer<Field>> afterwards = new ArrayList<>();
  private KaimalModel kaimal;
  private UnaryOperator<WindModel> distortion = UnaryOperator.identity();
  private double timeStep;
  private long seed;
  private double meanFactor = 1;

  FieldRecipe(WindRequest request) {
    this.request = request;
    this.kaimal = KaimalModel.iec(request.meanSpeed(), request.hubHeight(), request.sigma());
    this.timeStep = request.timeStep();
    this.seed = request.seed();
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

  void timeStepTimes(double factor) {
    timeStep *= factor;
  }

  void seed(long other) {
    seed = other;
  }

  void meanTimes(double factor) {
    meanFactor = factor;
  }

  /** Changes the fluctuations, before the mean wind is added. */
  void then(Consumer<Field> change) {
    afterwards.add(change);
  }

  /** Prepares the work that all seeds share, for u alone or for three components. */
  List<VeersSynthesis> syntheses(int components) {
    WindModel model = distortion.apply(kaimal);
    return Stream.of(Component.values())
        .limit(components)
        .map(
            component ->
                new VeersSynthesis(model, component, request.points(), request.samples(), timeStep))
        .toList();
  }

  WindRecord make(List<VeersSynthesis> syntheses) {
    float[][][] series =
        syntheses.stream()
            .map(synthesis -> synthesis.generate(seed, Amplitudes.GAUSSIAN))
            .toArray(float[][][]::new);
    Field field = new Field(request, series, new SplittableRandom(seed));
    afterwards.forEach(change -> change.accept(field));
    for (int point = 0; point < request.points().size(); point++) {
      double mean =
          meanFactor
              * request.meanSpeed()
              * Math.pow(request.points().get(point).z() / request.hubHeight(), 0.2);
      Field.map(series[0][point], value -> value + mean);
    }
    return WindRecord.builder(request.points(), request.timeStep())
        .build(request.samples(), series.length, () -> new SeriesFrames(series));
  }
}
