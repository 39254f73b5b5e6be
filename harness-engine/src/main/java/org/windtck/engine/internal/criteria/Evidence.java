package org.windtck.engine.internal.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.Reference;
import org.windtck.engine.internal.summary.Resampled;
import org.windtck.engine.internal.summary.Shape;

/** What the criteria of one condition share. Diagnoses are made when they are first asked for. */
public final class Evidence {
  private final Resampled sample;
  private final Reference reference;
  private final Setting setting;
  private final Supplier<Optional<GridLoss>> gridLoss = once(() -> GridLoss.find(this));
  private final Supplier<Optional<FittedMann>> fittedMann =
      once(() -> shape().origin().hasSeries() ? FittedMann.of(this) : Optional.empty());
  private final Supplier<Wrap> wrap = once(() -> Wrap.find(this));

  /** Gathers the evidence. */
  public Evidence(Resampled sample, Reference reference, Setting setting) {
    this.sample = sample;
    this.reference = reference;
    this.setting = setting;
  }

  private static <T> Supplier<T> once(Supplier<T> maker) {
    List<T> made = new ArrayList<>(1);
    return () -> {
      if (made.isEmpty()) {
        made.add(maker.get());
      }
      return made.get(0);
    };
  }

  /** Returns the same records with another model. */
  public Evidence with(WindModel other) {
    return new Evidence(sample, new Reference(other, pool()), setting);
  }

  /** Returns the records, pooled and resampled. */
  public Resampled sample() {
    return sample;
  }

  /** Returns what the estimators give on the model. */
  public Reference reference() {
    return reference;
  }

  /** Returns all the records, pooled. */
  public Pool pool() {
    return sample.whole();
  }

  /** Returns what is kept of the records. */
  public Layout layout() {
    return pool().layout();
  }

  /** Returns the records' grid, rate and length. */
  public Shape shape() {
    return layout().shape();
  }

  /** Returns the model that the source is held to. */
  public WindModel model() {
    return reference.model();
  }

  /** Gives the Mann parameters of the records in words, where the model is Mann's. */
  public Optional<String> describeFit() {
    return fittedMann().map(fit -> "Mann fit: " + fit.describe());
  }

  Setting setting() {
    return setting;
  }

  /** Returns the Hz up to which the records follow the wind; it may be infinite. */
  double topFrequency() {
    return reference.topFrequency();
  }

  /** Says so, as the start of a sentence. */
  String describeTop() {
    return "the instrument follows the wind only up to " + Figures.rough(topFrequency()) + " Hz";
  }

  List<Overlay> overlays() {
    return setting.overlays();
  }

  Optional<GridLoss> gridLoss() {
    return gridLoss.get();
  }

  Optional<FittedMann> fittedMann() {
    return fittedMann.get();
  }

  Wrap wrap() {
    return wrap.get();
  }

  /** Returns the components that the records have. */
  List<Component> components() {
    return Stream.of(Component.values()).filter(shape()::has).toList();
  }

  /**
   * Returns weights for {@link Pool#crossSum} under which each line counts as its bin's factor
   * says, whatever its power.
   */
  double[] whitened(Component component, IntToDoubleFunction factorOfBin) {
    double[] model = reference.expected().spectrum(component);
    return IntStream.range(0, model.length)
        .mapToDouble(
            bin -> factorOfBin.applyAsDouble(bin) * layout().bins().lines(bin) / model[bin])
        .toArray();
  }

  /** Returns why a component cannot be judged, if it cannot. */
  Optional<String> lacks(Component component) {
    return shape().has(component)
        ? Optional.empty()
        : Optional.of("the source gives u alone, and no " + component.symbol());
  }
}
