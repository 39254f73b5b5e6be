package org.windtck.recorded.internal.logger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.logger.Instrument;
import org.windtck.formats.internal.logger.TimedFile;

/**
 * Which of a file's instruments are judged, and which of them share a record.
 *
 * <p>σ and L change with height, and a profile states them for one. So by default each height is
 * judged alone, as its own hub.
 */
record Mast(Heights heights, OptionalDouble hubHeight) implements LoggerCutter.Grouping {
  private static final double SAME_HEIGHT = 0.05;

  enum Heights {
    SEPARATE,
    TOGETHER
  }

  static Mast from(Options options) {
    return new Mast(
        options.choice("heights", Heights.class).orElse(Heights.SEPARATE),
        options.positive("hub-height"));
  }

  /** Returns the instruments of each record, lowest first, all with a height. */
  @Override
  public List<List<Instrument>> groups(TimedFile file, List<Instrument> found, Tally tally) {
    List<Instrument> distinct = new ArrayList<>();
    for (Instrument each : withHeights(file, found, tally)) {
      if (distinct.stream().anyMatch(other -> distance(other, each.height()) < SAME_HEIGHT)) {
        tally.note(
            each.name()
                + " shares its height with another sensor and was left out; the option 'sensors'"
                + " chooses.");
      } else {
        distinct.add(each);
      }
    }
    distinct.sort(Comparator.comparingDouble(Instrument::height));
    if (heights == Heights.TOGETHER) {
      return List.of(distinct);
    }
    if (hubHeight.isPresent() && distinct.size() > 1) {
      tally.note("Only the sensor nearest to the hub height was judged, at its own height.");
      return List.of(List.of(hub(distinct)));
    }
    return distinct.stream().map(List::of).toList();
  }

  /** Returns the instrument nearest to the stated hub height, or else the highest. */
  @Override
  public Instrument hub(List<Instrument> group) {
    double height = hubHeight.orElse(group.get(group.size() - 1).height());
    return Collections.min(group, Comparator.comparingDouble(each -> distance(each, height)));
  }

  private List<Instrument> withHeights(TimedFile file, List<Instrument> found, Tally tally) {
    List<Instrument> known = found.stream().filter(each -> each.height() > 0).toList();
    if (!known.isEmpty()) {
      found.stream()
          .filter(each -> !known.contains(each))
          .forEach(
              each ->
                  tally.note(
                      each.name() + " has no height and was left out; 'sensors' can give it one."));
      return known;
    }
    // A speed beside a sonic's components is taken to be computed from them.
    Instrument best = Collections.max(found, Comparator.comparingInt(each -> each.wind().size()));
    if (found.stream().filter(each -> each.wind().size() == best.wind().size()).count() > 1) {
      throw file.columns()
          .error(
              "the names "
                  + found.stream().map(Instrument::name).toList()
                  + " give no heights; state them, as in -O 'sensors=[{speed: NAME, height: 80}]'");
    }
    if (hubHeight.isEmpty()) {
      throw InputException.of(
          file.path(),
          "does not say how high "
              + best.name()
              + " is; give --hub-height, or 'hub-height' in a plan");
    }
    return List.of(best.at(hubHeight.getAsDouble()));
  }

  private static double distance(Instrument instrument, double height) {
    return Math.abs(instrument.height() - height);
  }
}
