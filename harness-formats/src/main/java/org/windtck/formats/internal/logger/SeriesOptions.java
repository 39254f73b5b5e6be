package org.windtck.formats.internal.logger;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.Options;
import org.windtck.formats.internal.channel.Channel;
import org.windtck.formats.internal.channel.Channel.Kind;
import org.windtck.formats.internal.channel.Channel.Statistic;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;

/**
 * What a user may state about a long series, and the choice of its column.
 *
 * @param speedFactor what turns the file's speeds into m/s
 * @param height metres above ground, which choose among columns or rows
 */
public record SeriesOptions(
    TableOptions table,
    Optional<String> column,
    OptionalDouble speedFactor,
    OptionalDouble height) {
  private static final double SAME_HEIGHT = 0.5;

  /** Wind varies by more than this share of its median from day to day. A voltage does not. */
  private static final double LEAST_RANGE = 0.25;

  /**
   * Reads the table's options, {@code column}, {@code unit} or {@code speed-unit}, and {@code
   * height}.
   */
  public static SeriesOptions from(Options options) {
    OptionalDouble unit = Quantity.SPEED.factor(options, "unit");
    OptionalDouble speedUnit = Quantity.SPEED.factor(options, "speed-unit");
    ClockOptions clock = ClockOptions.from(options);
    return new SeriesOptions(
        clock.table(),
        options.text("column"),
        unit.isPresent() ? unit : speedUnit,
        options.positive("height"));
  }

  /** Says whether a height is the one asked for, or either is unknown. */
  boolean admits(double metres) {
    return !(Math.abs(metres - height.orElse(Double.NaN)) > SAME_HEIGHT);
  }

  /** Returns each speed or pair of components that the series may be; at least one. */
  public List<Instrument> candidates(Columns columns) {
    Channels channels = new Channels(columns);
    if (column.isPresent()) {
      Column named = columns.named(column.get());
      Channel channel = channels.of(named);
      if (channel.kind() == Kind.DIRECTION && channel.certain()) {
        throw columns.error(named + " holds directions, not speeds");
      }
      List<Column> wind =
          channels.sonics().stream()
              .filter(axes -> axes.contains(named))
              .findFirst()
              .orElse(List.of(named));
      return List.of(Instruments.of(wind, channels));
    }
    List<Instrument> all =
        speeds(columns, channels).stream().map(wind -> Instruments.of(wind, channels)).toList();
    List<Instrument> found = all.stream().filter(each -> admits(each.height())).toList();
    if (found.isEmpty() && !all.isEmpty()) {
      throw columns.error(
          "no speed is at the anemometer's height of "
              + height.orElseThrow()
              + " m; the table has "
              + all.stream()
                  .limit(20)
                  .map(each -> TableReader.quote(each.wind().get(0).heading()))
                  .collect(Collectors.joining(", "))
              + ", and --to-height moves the levels to another height");
    }
    if (found.isEmpty()) {
      throw columns.absent(
          "wind speed",
          "if one of them holds it, name it with --column NAME, or 'column' in a plan");
    }
    return found;
  }

  /**
   * Means come first, then components, maxima of means, gusts, and a lone column with no name for
   * wind.
   */
  private static List<List<Column>> speeds(Columns columns, Channels channels) {
    Predicate<Channel> varies =
        each -> each.certain() || !columns.sample(each.column()).isSteady(LEAST_RANGE);
    Function<Statistic, List<List<Column>>> speeds =
        statistic ->
            channels.all().stream()
                .filter(each -> each.statistic() == statistic && varies.test(each))
                .filter(
                    each ->
                        each.kind() == Kind.SPEED
                            || (each.kind() == Kind.UNNAMED
                                && each.isBare()
                                && statistic != Statistic.MEAN))
                .map(each -> List.of(each.column()))
                .toList();
    List<List<Column>> lone =
        channels.all().stream()
            .filter(
                each ->
                    channels.all().size() == 1 && each.kind() == Kind.UNNAMED && varies.test(each))
            .filter(
                each ->
                    each.statistic() != Statistic.SIGMA && each.statistic() != Statistic.INTENSITY)
            .filter(each -> Channel.suitsSpeeds(columns.sample(each.column())))
            .map(each -> List.of(each.column()))
            .toList();
    return Stream.of(
            speeds.apply(Statistic.MEAN),
            channels.sonics(),
            speeds.apply(Statistic.MAXIMUM),
            speeds.apply(Statistic.GUST),
            lone)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the one candidate, and asks where there are several. */
  Instrument only(Columns columns) {
    List<Instrument> found = candidates(columns);
    if (found.size() > 1) {
      List<String> names =
          found.stream()
              .limit(20)
              .map(each -> TableReader.quote(each.wind().get(0).heading()))
              .toList();
      throw columns.error(
          "the table has several wind speeds: "
              + String.join(", ", names)
              + "; choose one, as in --column "
              + names.get(0)
              + ", or 'column' in a plan");
    }
    return found.get(0);
  }
}
