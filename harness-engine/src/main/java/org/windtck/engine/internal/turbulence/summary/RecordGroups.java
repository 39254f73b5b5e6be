package org.windtck.engine.internal.turbulence.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The records of one condition so far. They are dealt in turn to a fixed number of groups, which
 * the jackknife leaves out one at a time, so that the totals take no more memory as records come.
 *
 * <p>Real wind is alike from one record to the next, so its groups are runs of consecutive records.
 */
public final class RecordGroups {
  private static final int GROUPS = 50;

  private static final int OPENING_RECORDS = 25;

  private final SummarySpec spec;
  private final List<Totals> groups = new ArrayList<>();
  private final List<RecordFacts> records = new ArrayList<>();

  private List<Pool> opening = List.of();
  private int run = 1;

  /** Starts with no record. */
  public RecordGroups(SummarySpec spec) {
    this.spec = spec;
  }

  /** Adds a record whose values are finite. */
  public void add(Totals totals, RecordFacts facts) {
    if (spec.shape().origin().isReal() && size() == GROUPS * run) {
      doubleRuns();
    }
    if (size() == OPENING_RECORDS) {
      opening = resample().opening();
    }
    if (groupOf(size()) == groups.size()) {
      groups.add(Totals.zero(spec));
    }
    groups.get(groupOf(size())).add(totals, 1);
    records.add(facts);
  }

  /**
   * Takes out some records, by their places; that is possible while each has a group of its own.
   * Says whether it was done.
   */
  public boolean remove(SortedSet<Integer> places) {
    if (size() > GROUPS) {
      return false;
    }
    int removed = 0;
    for (int place : places) {
      groups.remove(place - removed);
      records.remove(place - removed++);
    }
    opening = List.of();
    return true;
  }

  private int groupOf(int record) {
    return record / run % GROUPS;
  }

  private void doubleRuns() {
    for (int group = 0; group < GROUPS / 2; group++) {
      groups.get(group).add(groups.remove(group + 1), 1);
    }
    run *= 2;
  }

  /** Returns the mean of the records' speeds in m/s. */
  public double meanSpeed() {
    return records.stream().mapToDouble(RecordFacts::speed).average().orElse(Double.NaN);
  }

  /** Returns the number of records. */
  public int size() {
    return records.size();
  }

  /** Returns what is kept of the records. */
  public SummarySpec spec() {
    return spec;
  }

  /** Pools the records as they are now; there must be one at least. */
  public Resampled resample() {
    Totals mean = Totals.zero(spec);
    groups.forEach(group -> mean.add(group, 1.0 / size()));
    List<Pool> replicates =
        groups.size() < 2
            ? List.of()
            : IntStream.range(0, groups.size()).mapToObj(group -> without(group, mean)).toList();
    Pool whole = new Pool(spec, mean, List.copyOf(records));
    // Real wind has no seeds to pair it by.
    boolean opens = size() <= OPENING_RECORDS && !spec.shape().origin().isReal();
    return new Resampled(
        whole,
        replicates,
        opens ? Stream.concat(Stream.of(whole), replicates.stream()).toList() : opening);
  }

  private Pool without(int group, Totals mean) {
    List<RecordFacts> kept =
        IntStream.range(0, size())
            .filter(index -> groupOf(index) != group)
            .mapToObj(records::get)
            .toList();
    Totals rest = Totals.zero(spec);
    rest.add(mean, (double) size() / kept.size());
    rest.add(groups.get(group), -1.0 / kept.size());
    return new Pool(spec, rest, kept);
  }
}
