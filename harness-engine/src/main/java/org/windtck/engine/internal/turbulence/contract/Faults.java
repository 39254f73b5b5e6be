package org.windtck.engine.internal.turbulence.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.turbulence.summary.RecordFault;

/** The faults of one condition's records, each under the criterion that it fails. */
public final class Faults {
  private static final int MOST_LISTED = 20;

  private final List<Blame> blames = new ArrayList<>();
  private final Set<String> mapped = new HashSet<>();

  /**
   * A fault, and whose it is.
   *
   * @param record absent where only the records together show it
   */
  public record Blame(Optional<RecordIdentity> record, RecordFault fault) {
    /** Returns the fault with its record's name. */
    public String text() {
      return record.map(identity -> identity.label() + ": ").orElse("") + fault.text();
    }
  }

  /** Notes a fault of one record. */
  public void add(RecordIdentity record, RecordFault fault) {
    add(Optional.of(record), fault);
  }

  /** Notes a fault of no single record. */
  public void add(RecordFault fault) {
    add(Optional.empty(), fault);
  }

  /** Only the first map of each criterion is drawn. */
  private void add(Optional<RecordIdentity> record, RecordFault fault) {
    blames.add(
        new Blame(
            record,
            fault.map().length == 0 || mapped.add(fault.criterion())
                ? fault
                : RecordFault.of(fault.criterion(), fault.text())));
  }

  /** Forgets the faults of criteria that are not judged. */
  void retain(Predicate<String> judged) {
    blames.removeIf(blame -> !judged.test(blame.fault().criterion()));
  }

  /** Returns all, in the order in which they were found. */
  public List<Blame> all() {
    return Collections.unmodifiableList(blames);
  }

  /** Says whether a criterion has a fault. */
  public boolean has(String criterion) {
    return blames.stream().anyMatch(blame -> blame.fault().criterion().equals(criterion));
  }

  /** Returns the failure of a criterion, if it has a fault. */
  public Optional<Finding> findingOf(String criterion, List<Point> points) {
    List<Blame> own =
        blames.stream().filter(blame -> blame.fault().criterion().equals(criterion)).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    List<Exhibit> exhibits = new ArrayList<>();
    own.stream()
        .filter(blame -> blame.fault().map().length > 1)
        .findFirst()
        .ifPresent(
            blame -> {
              var range =
                  Arrays.stream(blame.fault().map()).filter(Double::isFinite).summaryStatistics();
              exhibits.add(
                  new GridMap(
                      "Where the fault lies",
                      blame.record().map(RecordIdentity::label).orElse("All records together")
                          + ".",
                      blame.fault().quantity(),
                      points,
                      blame.fault().map(),
                      range.getMin(),
                      range.getMax()));
            });
    if (own.size() > 1) {
      exhibits.add(
          new Table(
              "Faults",
              own.size() > MOST_LISTED
                  ? "The first " + MOST_LISTED + " of " + own.size() + "."
                  : "",
              List.of("fault"),
              own.stream().limit(MOST_LISTED).map(blame -> List.of(blame.text())).toList()));
    }
    return Optional.of(
        new Finding(
                Verdict.FAIL,
                null,
                own.get(0).text()
                    + (own.size() == 1
                        ? ""
                        : " (and " + NumberText.count(own.size() - 1L, "more fault") + ")"),
                Map.of(),
                exhibits)
            .causedBy(own.get(0).fault().text()));
  }
}
