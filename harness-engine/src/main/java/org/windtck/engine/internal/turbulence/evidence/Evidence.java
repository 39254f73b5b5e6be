package org.windtck.engine.internal.turbulence.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.model.GeneralModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.Reference;
import org.windtck.engine.internal.turbulence.summary.Resampled;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** What the criteria of one condition share. Diagnoses are made when they are first asked for. */
public final class Evidence {
  private static final Function<Evidence, List<Evidence>> ACCEPTED = Evidence::withEachAccepted;

  private final Resampled sample;
  private final Reference reference;
  private final ConditionContext context;
  private final Map<Function<Evidence, ?>, Object> found = new HashMap<>();

  /** Gathers the evidence. */
  public Evidence(Resampled sample, Reference reference, ConditionContext context) {
    this.sample = sample;
    this.reference = reference;
    this.context = context;
  }

  /**
   * Returns what a search finds in these records. One that is kept in a constant runs only once.
   */
  @SuppressWarnings("unchecked") // Each value is stored under the function that made it.
  public <T> T once(Function<Evidence, T> search) {
    if (!found.containsKey(search)) {
      found.put(search, search.apply(this));
    }
    return (T) Objects.requireNonNull(found.get(search));
  }

  /** Returns the same records with another model. */
  public Evidence with(WindModel other) {
    return new Evidence(sample, Reference.of(other, pool()), context);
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
  public SummarySpec spec() {
    return pool().spec();
  }

  /** Returns the records' grid, rate and length. */
  public RecordShape shape() {
    return spec().shape();
  }

  /** Returns the model that the source is held to. */
  public WindModel model() {
    return reference.model();
  }

  /**
   * Says whether the model prescribes the shape of its spectra, rather than only standing in for
   * any.
   */
  public boolean prescribesShape() {
    return !(model() instanceof GeneralModel);
  }

  /** Returns the records with each model whose coherence they may have; mostly that is just one. */
  public List<Evidence> accepted() {
    return once(ACCEPTED);
  }

  private List<Evidence> withEachAccepted() {
    return model() instanceof GeneralModel general
        ? general.recognised().stream().map(this::with).toList()
        : List.of(this);
  }

  /**
   * Returns each figure of the records less the model's. Where several models are accepted, so is
   * any value between theirs.
   */
  public Function<Pool, double[]> excess(
      Function<Pool, double[]> figures, Function<Evidence, double[]> ofModel) {
    List<double[]> models = accepted().stream().map(ofModel).toList();
    double[] nearest = models.size() == 1 ? models.get(0) : figures.apply(pool()).clone();
    for (int part = 0; part < nearest.length; part++) {
      int index = part;
      var span = models.stream().mapToDouble(model -> model[index]).summaryStatistics();
      nearest[part] = new Range(span.getMin(), span.getMax()).nearest(nearest[part]);
    }
    return pool -> MathArrays.ebeSubtract(figures.apply(pool), nearest);
  }

  /** Returns that excess, for figures that the models' expected pools give too. */
  public Function<Pool, double[]> excess(Function<Pool, double[]> figures) {
    return excess(figures, model -> figures.apply(model.reference().expected()));
  }

  public ConditionContext context() {
    return context;
  }

  /** Returns the Hz up to which the records follow the wind; it may be infinite. */
  public double topFrequency() {
    return reference.topFrequency();
  }

  /** Says so, as the start of a sentence. */
  public String describeTop() {
    return "the instrument follows the wind only up to " + NumberText.rough(topFrequency()) + " Hz";
  }

  public List<Overlay> overlays() {
    return context.overlays();
  }

  /**
   * Returns the m/s by which one record's mean at a point scatters: next to nothing in a whole
   * period.
   */
  public double meanNoise() {
    double seen =
        Math.sqrt(
            pool().records().stream()
                .mapToDouble(record -> Math.pow(record.flow().noise(), 2))
                .average()
                .orElseThrow());
    // A few records, or a few points, can agree by chance.
    return seen < 0.01 * pool().sigma(Component.U)
        ? seen
        : Math.max(
            Math.min(seen, 0.6 * model().sigma(Component.U)),
            reference.periodic() && pool().records().size() >= Scatter.LEAST_FOR_OWN
                ? 0
                : 0.4 * model().sigma(Component.U));
  }

  /** Returns the components that the records have, and the model defines. */
  public List<Component> components() {
    return Stream.of(Component.values()).filter(component -> lacks(component).isEmpty()).toList();
  }

  /**
   * Returns weights for {@link Pool#crossSum} under which each line counts as its bin's factor
   * says, whatever its power.
   */
  public double[] whitened(Component component, IntToDoubleFunction factorOfBin) {
    double[] model = reference.expected().spectrum(component);
    return IntStream.range(0, model.length)
        .mapToDouble(bin -> factorOfBin.applyAsDouble(bin) * spec().bins().lines(bin) / model[bin])
        .toArray();
  }

  /** Returns σ_u over what the model gives for such records. */
  public double strength() {
    return pool().sigma(Component.U) / reference().expected().sigma(Component.U);
  }

  /** Returns why a component cannot be judged, if it cannot. */
  public Optional<String> lacks(Component component) {
    if (!model().defines(component)) {
      return Optional.of("the model defines u alone, and no " + component.symbol());
    }
    return shape().has(component)
        ? Optional.empty()
        : Optional.of("the source gives u alone, and no " + component.symbol());
  }
}
