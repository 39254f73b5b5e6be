package org.windtck.analysis.internal.remote;

import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.RecordedSource;
import org.windtck.api.WindRecord;

/** Measurements of a sensor and of its reference, which are judged against each other. */
public interface PairedSource extends RecordedSource {
  /** Streams the periods of all the sensor's channels. */
  Stream<Period> tested();

  /** Streams those of the reference; empty where its channels are among the sensor's. */
  Optional<Stream<Period>> reference();

  @Override
  default Stream<WindRecord> records() {
    return Stream.empty();
  }
}
