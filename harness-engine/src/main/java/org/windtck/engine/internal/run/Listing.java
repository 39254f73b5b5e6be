package org.windtck.engine.internal.run;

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
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.summary.Shape;

/**
 * What a look at a lazy source's records shows, without their samples.
 *
 * @param groups those that the plan includes; empty if only the samples can tell
 * @param records how many ten-minute records there are in all; 0 if unknown
 */
record Listing(Set<Group> groups, int records) {
  static final Listing UNKNOWN = new Listing(Set.of(), 0);

  static Listing of(Subject<RecordedSource> subject) throws IOException {
    Set<Group> found = new LinkedHashSet<>();
    int count = 0;
    try (Stream<WindRecord> records = subject.source().records()) {
      for (Iterator<WindRecord> each = records.iterator(); each.hasNext(); ) {
        WindRecord record = each.next();
        Shape shape = Shape.of(record, Shape.hubHeightOf(record));
        Optional<Group> group = Group.claimedBy(record, shape);
        if (group.isEmpty()) {
          return UNKNOWN;
        }
        found.add(group.get());
        count += record.samples() / shape.samples();
      }
    }
    Set<Group> included =
        found.stream()
            .filter(group -> group.isIn(subject.settings()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (included.isEmpty() && !found.isEmpty()) {
      throw new InputException(
          subject.entry().name()
              + ": no record has the speed and hub height asked for; the records say "
              + found.stream()
                  .map(
                      group ->
                          Figures.exact(group.speed())
                              + " m/s at "
                              + Figures.exact(group.shape().hubHeight())
                              + " m")
                  .distinct()
                  .limit(10)
                  .collect(Collectors.joining(", ")));
    }
    return new Listing(included, count);
  }
}
