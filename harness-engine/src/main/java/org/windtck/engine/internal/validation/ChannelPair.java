package org.windtck.engine.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.windtck.analysis.internal.remote.Match;
import org.windtck.analysis.internal.remote.PeriodSeries;
import org.windtck.analysis.internal.remote.WindChannel;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.formats.internal.table.Column;

/** A channel of the sensor, and the channel of the reference that it is held to. */
record ChannelPair(PeriodSeries sensor, PeriodSeries reference) {
  /** With a shear exponent of 0.2, this share of the height changes the speed by 1 %. */
  private static final double NEAR = 0.05;

  private static final Pattern NAMED_REFERENCE = Pattern.compile("(?i)ref|mast");

  /** Pairs each height of the reference with the nearest channel of the sensor, from the lowest. */
  static List<ChannelPair> of(
      List<PeriodSeries> tested, List<PeriodSeries> references, ValidationSettings settings) {
    boolean oneTable = areOneTable(tested, references);
    List<PeriodSeries> sensors = new ArrayList<>(named(tested, settings.channel(), "channel"));
    List<PeriodSeries> candidates =
        new ArrayList<>(named(references, settings.referenceChannel(), "reference-channel"));
    if (oneTable
        && settings.referenceChannel().isEmpty()
        && !candidates.stream().allMatch(ChannelPair::isMarked)
        && candidates.stream().anyMatch(ChannelPair::isMarked)) {
      candidates.removeIf(each -> !isMarked(each));
    }
    if (settings.channel().isPresent()) {
      candidates.removeIf(each -> isAmong(each, sensors));
    } else if (candidates.size() < references.size()) {
      sensors.removeIf(each -> isAmong(each, candidates));
    }
    // A lidar's own neighbouring heights must not validate each other.
    double near = sensors.stream().anyMatch(each -> isAmong(each, candidates)) ? 0 : NEAR;
    // As in the source ten-minute, the first by name serves unless it has under half the records.
    candidates.sort(
        Comparator.comparing(
                (PeriodSeries each) ->
                    references.stream()
                        .anyMatch(
                            other ->
                                gap(each, other) == 0
                                    && other.records().size() > 2 * each.records().size()))
            .thenComparing(each -> Column.key(each.channel().name())));
    List<ChannelPair> pairs = new ArrayList<>();
    candidates.stream()
        .flatMap(
            reference ->
                sensors.stream()
                    .filter(sensor -> !isSame(sensor, reference))
                    .map(sensor -> new ChannelPair(sensor, reference)))
        .filter(
            pair ->
                pair.gap()
                    <= settings.heightTolerance().orElse(near * pair.reference.channel().height())
                        + 1e-9)
        .sorted(Comparator.comparingDouble(ChannelPair::gap))
        .forEachOrdered(
            pair -> {
              if (pairs.stream().noneMatch(pair::competesWith)) {
                pairs.add(pair);
              }
            });
    if (pairs.isEmpty()
        && sensors.size() == 1
        && candidates.size() == 1
        && !isSame(sensors.get(0), candidates.get(0))) {
      // Heights do not matter where the files state none, or the user has named both channels.
      ChannelPair only = new ChannelPair(sensors.get(0), candidates.get(0));
      if (Double.isNaN(only.gap())
          || (settings.channel().isPresent() && settings.referenceChannel().isPresent())) {
        return List.of(only);
      }
    }
    if (pairs.isEmpty()) {
      throw unpaired(tested, references);
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair.reference.channel().height()));
    return pairs;
  }

  /** Says whether both sides are the same measurements, also if they were read twice or copied. */
  static boolean areOneTable(List<PeriodSeries> tested, List<PeriodSeries> references) {
    return tested.stream().anyMatch(each -> isAmong(each, references));
  }

  private static boolean isMarked(PeriodSeries series) {
    return NAMED_REFERENCE.matcher(series.channel().name()).lookingAt();
  }

  private static boolean isAmong(PeriodSeries series, List<PeriodSeries> others) {
    return others.stream().anyMatch(other -> isSame(series, other));
  }

  private static boolean isSame(PeriodSeries one, PeriodSeries other) {
    if (!one.channel().name().equals(other.channel().name()) || gap(one, other) > 0) {
      return false;
    }
    List<Match> matches = one.against(other, 0);
    return !matches.isEmpty()
        && matches.stream()
            .allMatch(
                each ->
                    each.sensor().mean() == each.reference().mean()
                        && each.sensor().sigma() == each.reference().sigma());
  }

  private double gap() {
    return gap(sensor, reference);
  }

  /** Two sensors at one height may share a reference, but no height has two references. */
  private boolean competesWith(ChannelPair taken) {
    return taken.has(sensor)
        || isSame(taken.sensor, reference)
        || (gap(reference, taken.reference) == 0
            && !(isSame(reference, taken.reference) && gap(sensor, taken.sensor) == 0));
  }

  private static List<PeriodSeries> named(
      List<PeriodSeries> all, Optional<String> name, String option) {
    List<PeriodSeries> found =
        all.stream()
            .filter(
                each ->
                    name.isEmpty()
                        || Column.key(name.get()).equals(Column.key(each.channel().name())))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "'"
              + option
              + "' is '"
              + name.orElse("")
              + "', but the channels with good records are "
              + names(all));
    }
    return found;
  }

  private static InputException unpaired(List<PeriodSeries> tested, List<PeriodSeries> references) {
    return new InputException(
        (areOneTable(tested, references)
                ? "no two channels are at one height ("
                    + names(tested)
                    + "); give the reference's files with --reference, or"
                : "no channel of the sensor ("
                    + names(tested)
                    + ") is at the height of one of the reference ("
                    + names(references)
                    + "); give the option 'height-tolerance' in m, or 'hub-height' where a file states no height, or")
            + " name a pair with --channel and --reference-channel (in a plan, options of the same names)");
  }

  /** Lists channels with their heights. */
  static String names(List<PeriodSeries> channels) {
    return channels.stream().map(ChannelPair::name).collect(Collectors.joining(", "));
  }

  /** Names a channel, with its height unless the name says that. */
  static String name(PeriodSeries series) {
    WindChannel channel = series.channel();
    String height = NumberText.of(channel.height());
    return Double.isNaN(channel.height())
            || channel.name().matches("(.*\\D)?" + Pattern.quote(height) + " ?m.*")
        ? channel.name()
        : channel.name() + " at " + height + " m";
  }

  private static double gap(PeriodSeries one, PeriodSeries other) {
    return Math.abs(one.channel().height() - other.channel().height());
  }

  boolean has(PeriodSeries channel) {
    return isSame(sensor, channel) || isSame(reference, channel);
  }

  /** Says how the heights differ, if they do or are unknown. */
  Optional<String> heights() {
    double above = sensor.channel().height() - reference.channel().height();
    return above == 0
        ? Optional.empty()
        : Optional.of(
            Double.isNaN(above)
                ? name(sensor) + " is taken to be at the height of " + name(reference)
                : name(sensor)
                    + " is "
                    + NumberText.of(Math.abs(above), "m")
                    + (above > 0 ? " above " : " below ")
                    + name(reference)
                    + ", and nothing corrects for shear");
  }

  String label() {
    return name(sensor) + " against " + name(reference);
  }
}
