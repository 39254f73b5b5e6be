package org.windtck.engine.internal.turbulence.loadcase;

import java.util.List;
import java.util.Map;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.contract.SeenRecord;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordBin;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordFault;

/**
 * Finds a file that claims other wind than the rest of its folder at its speed. Its own claim would
 * make it a load case of one, in which nothing can fail.
 */
public final class StrayClaims {
  private static final int MOST_STRAYS = 2;

  /** The others must be at least so many times as many. */
  private static final int MAJORITY = 2;

  private static final int LEAST_OTHERS = 4;

  private StrayClaims() {}

  /** Notes the fault of each such file. */
  public static void find(Map<RecordBin, ConditionSample> samples) {
    samples.forEach(
        (bin, sample) -> {
          List<RecordIdentity> own =
              sample.contract().seen().stream().map(SeenRecord::identity).toList();
          long fields = own.stream().map(RecordIdentity::field).distinct().count();
          for (RecordIdentity stray : fields <= MOST_STRAYS ? own : List.<RecordIdentity>of()) {
            samples.entrySet().stream()
                .filter(
                    other ->
                        other.getKey().speed() == bin.speed()
                            && other.getKey().shape().equals(bin.shape())
                            && differs(bin, other.getKey()))
                .filter(
                    other ->
                        stray.folder().isPresent()
                            && beside(stray, other.getValue())
                                >= Math.max(LEAST_OTHERS, MAJORITY * fields))
                .findFirst()
                .ifPresent(
                    other ->
                        sample
                            .contract()
                            .faults()
                            .add(
                                stray,
                                RecordFault.of(
                                    Check.CLAIM,
                                    "it claims "
                                        + describe(bin)
                                        + ", but the "
                                        + beside(stray, other.getValue())
                                        + " other files of that speed in its folder claim "
                                        + describe(other.getKey()))));
          }
        });
  }

  /** A file that has only lost its companions claims nothing. */
  private static boolean differs(RecordBin first, RecordBin second) {
    return !first.heldTo().settings().assumesClass()
        && !second.heldTo().settings().assumesClass()
        && !describe(first).equals(describe(second));
  }

  private static long beside(RecordIdentity stray, ConditionSample others) {
    return others.contract().seen().stream()
        .map(SeenRecord::identity)
        .filter(identity -> identity.folder().equals(stray.folder()))
        .map(RecordIdentity::field)
        .distinct()
        .count();
  }

  private static String describe(RecordBin bin) {
    TurbulenceSettings settings = bin.heldTo().settings();
    return settings.turbulence().describe(bin.speed())
        + " under "
        + bin.heldTo().unknownModel().orElse(settings.profile().id());
  }
}
