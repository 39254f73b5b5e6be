package org.windtck.engine.internal.junit;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.platform.engine.DiscoverySelector;
import org.windtck.api.InputException;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.run.Observer;

/**
 * A plan to run, and where its outcome goes. The command line hands one to the launcher as a
 * selector; for an annotated class the engine makes one.
 *
 * @param plan reads the plan, and may throw {@link InputException}
 * @param loader where plugins and report writers are found
 * @param folder where the report is written
 */
public record Job(Supplier<Plan> plan, ClassLoader loader, Path folder, Listener listener)
    implements DiscoverySelector {

  /** Hears more than JUnit's own events can carry. */
  public interface Listener {

    /** As {@link Observer#progress}. */
    default void progress(String work, int done, int planned) {}

    /** Takes the outcome, once the report is written. */
    default void finished(Certificate certificate) {}

    /** Takes a line for the user. */
    default void said(String line) {
      System.out.println("WindTCK: " + line);
    }

    /** Takes what kept the run from an outcome: an {@link InputException}, or a fault of ours. */
    default void stopped(RuntimeException cause) {}
  }
}
