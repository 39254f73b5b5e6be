package org.windtck.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A generator: it makes a record of wind for any request.
 *
 * <pre>{@code
 * public final class MyGenerator implements SyntheticSource {
 *   public SourceInfo info() {
 *     return SourceInfo.of("my-generator", "My Company", "1.0");
 *   }
 *
 *   public WindRecord generate(WindRequest request) {
 *     Random random = new Random(request.seed());
 *     double[][] u = new double[request.points().size()][request.samples()];
 *     // Fill u[point][step] with the mean speed plus turbulence of request.sigma().
 *     return WindRecord.of(request, u);
 *   }
 * }
 * }</pre>
 *
 * <p>The harness asks for records until each verdict is clear, typically a few hundred for each
 * condition. Only the seed differs between them, so work that does not depend on it is worth
 * keeping.
 */
public interface SyntheticSource extends TurbulenceSource {

  /**
   * Generates one record. An equal request must give an equal record, and different seeds
   * independent ones.
   *
   * @return u, or u, v and w, in m/s with the mean wind included
   * @throws InputException if the user's options or files are at fault; the run ends as bad input
   * @throws Exception for anything else; the source fails {@code contract}, and the report gives
   *     the seed
   */
  WindRecord generate(WindRequest request) throws Exception;

  /**
   * Says whether the generator returns points of its own in place of those asked for. They must be
   * the same for every seed.
   */
  default boolean usesOwnGrid() {
    return false;
  }

  /**
   * Says whether the generator returns a time step or a length of its own. They must be the same
   * for every seed; a record of several times the duration asked for is cut into several.
   */
  default boolean usesOwnTimeStep() {
    return false;
  }

  /**
   * Returns how many calls a {@linkplain #isThreadSafe thread-safe} generator wants under way at
   * once, where that is not the number of processors: for example, because each call waits for
   * another machine.
   */
  default OptionalInt jobs() {
    return OptionalInt.empty();
  }

  /**
   * Says whether the generator ends a call that takes too long by itself. The harness then waits
   * for it without a limit, unless the plan sets one.
   */
  default boolean limitsOwnTime() {
    return false;
  }

  /**
   * Asks the harness to keep each record's summary on disk, so that a stopped run of a slow
   * generator resumes. Every run still asks for one kept seed of each condition again, and starts
   * that condition afresh if the wind differs. {@link #notes} is then also called after each
   * record.
   *
   * @throws InputException if the user has named a folder that cannot be used
   */
  default Optional<Cache> cache() {
    return Optional.empty();
  }

  /**
   * Where summaries are kept, and under which key.
   *
   * @param folder made when needed; several sources and runs may share it
   * @param key all that decides the wind besides {@link #info} and the request: options, and the
   *     SHA-256 of files. Leave out what only decides where or how fast the generator runs.
   */
  record Cache(Path folder, List<String> key) {
    /** Copies the key. */
    public Cache {
      key = List.copyOf(key);
    }
  }
}
