package org.windtck.engine.internal.examination;

import java.util.List;
import java.util.Optional;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;

/** Sets up the examinations of one kind. An instance serves one run. */
public interface ExaminationKind {
  /** Checks the keys of a plan that this kind knows, which marks them as known. */
  default void readKeys(Options keys) {}

  /**
   * Sets up the examination of a source, if it is of this kind.
   *
   * @param plugin the one with the entry's id, if there is one
   * @throws SourceFailure if the plugin throws or hangs
   */
  Optional<Examination> admit(PlanEntry entry, Optional<SourceCatalog.Plugin> plugin)
      throws SourceFailure;

  /** Returns the plots and tables that span this kind's sources, once they have run. */
  default List<Exhibit> overview() {
    return List.of();
  }
}
