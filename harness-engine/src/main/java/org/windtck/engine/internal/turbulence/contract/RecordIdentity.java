package org.windtck.engine.internal.turbulence.contract;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/**
 * Which record a summary is of.
 *
 * @param label what messages call it
 * @param field the label of the whole field that it is cut from
 * @param files those that hold the field; none for a generator's
 * @param seed equal for records that come from the same random numbers
 * @param seconds the length of the whole field
 */
public record RecordIdentity(
    String label, String field, List<Path> files, WindClaim claim, String seed, double seconds) {
  /** Names a record that has no file and no claim. */
  public static RecordIdentity of(String label) {
    return new RecordIdentity(
        label, label, List.of(), WindClaim.NONE, label, RecordShape.RECORD_SECONDS);
  }

  /** Returns the folder of its samples, or nothing. */
  public Optional<Path> folder() {
    return files.stream().findFirst().map(file -> file.toAbsolutePath().getParent());
  }
}
