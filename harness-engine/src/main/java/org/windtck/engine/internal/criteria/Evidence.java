package org.windtck.engine.internal.criteria;

import java.util.Optional;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.Reference;
import org.windtck.engine.internal.summary.Resampled;
import org.windtck.engine.internal.summary.Shape;

/**
 * What the criteria of one condition share.
 *
 * @param speedClaimed whether the source claims the condition's speed, rather than falling in its
 *     bin
 */
public record Evidence(Resampled sample, Reference reference, boolean speedClaimed) {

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

  /** Returns why a component cannot be judged, if it cannot. */
  Optional<String> lacks(Component component) {
    return shape().has(component)
        ? Optional.empty()
        : Optional.of("the source gives u alone, and no " + component.symbol());
  }
}
