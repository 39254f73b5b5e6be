package org.windtck.engine.internal.turbulence.sampling;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.RecordedSource;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * What a look at a lazy source's records shows, without their samples.
 *
 * @param groups those that the plan includes; empty if only the samples can tell
 * @param records how many ten-minute records there are in all; 0 if unknown
 */
public record RecordListing(Set<RecordBin> groups, int records) {
  public static final RecordListing UNKNOWN = new RecordListing(Set.of(), 0);

  public static RecordListing of(SeriesSource<RecordedSource> configured, RecordSorter sorter)
      throws IOException {
    Set<RecordBin> found = new LinkedHashSet<>();
    int count = 0;
    try (Stream<WindRecord> records = configured.source().records()) {
      for (Iterator<WindRecord> each = records.iterator(); each.hasNext(); ) {
        WindRecord record = sorter.atHub(each.next());
        Optional<RecordBin> bin = sorter.claimedBy(record);
        if (bin.isEmpty()) {
          return UNKNOWN;
        }
        found.add(bin.get());
        count += record.samples() / bin.get().shape().samples();
      }
    }
    Set<RecordBin> included =
        found.stream()
            .filter(bin -> bin.isIn(configured.settings()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (included.isEmpty() && !found.isEmpty()) {
      throw new InputException(
          configured.name()
              + ": no record has the speed and hub height asked for; the records say "
              + found.stream()
                  .map(
                      bin ->
                          NumberText.exact(bin.speed())
                              + " m/s at "
                              + NumberText.exact(bin.shape().hubHeight())
                              + " m")
                  .distinct()
                  .limit(10)
                  .collect(Collectors.joining(", "))
              + (configured.settings().statedHubHeights().isEmpty()
                  ? ""
                  : "; --hub judges a field at another hub than its header's"));
    }
    return new RecordListing(included, count);
  }
}
