package org.windtck.formats.internal.mast;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.windtck.formats.internal.channel.Channel;
import org.windtck.formats.internal.channel.Channel.Kind;
import org.windtck.formats.internal.channel.Channel.Statistic;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.table.CellSample;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;

/** Groups a logger's columns by anemometer. */
final class Anemometers {
  /** No wind is this steady, but a battery's voltage is. */
  private static final double LEAST_INTENSITY = 0.01;

  private final Columns columns;
  private final Channels channels;
  private final List<Channel> means;

  private Anemometers(Columns columns, Channels channels) {
    this.columns = columns;
    this.channels = channels;
    List<Channel> all =
        Stream.concat(
                channels.of(Kind.SPEED, Statistic.MEAN).stream(),
                channels.sonics().stream()
                    .filter(this::isAlongTheWind)
                    .map(axes -> channels.of(axes.get(0))))
            .toList();
    // Campbell's WS_Avg and WS_S_WVT are one cup's.
    means =
        all.stream()
            .filter(each -> all.stream().noneMatch(other -> extendsName(each, other)))
            .toList();
  }

  static List<Anemometer> recognise(Columns columns, Channels channels) {
    Anemometers table = new Anemometers(columns, channels);
    return table.means.stream().flatMap(mean -> table.around(mean).stream()).toList();
  }

  /** The statistics of u are those of the speed only once the axes are turned into the wind. */
  private boolean isAlongTheWind(List<Column> axes) {
    CellSample along = columns.sample(axes.get(0));
    CellSample across = columns.sample(axes.get(1));
    return along.low() >= 0 && Math.max(-across.low(), across.high()) < 0.2 * along.median();
  }

  private static boolean extendsName(Channel longer, Channel shorter) {
    return Column.key(longer.sensor()).equals(Column.key(shorter.sensor()) + "swvt");
  }

  private Optional<Anemometer> around(Channel mean) {
    Optional<Column> sigma = partner(mean, Statistic.SIGMA);
    double steadiness =
        sigma.map(columns::sample).map(CellSample::high).orElse(Double.NaN)
            / columns.sample(mean.column()).median();
    if (!mean.certain() && steadiness < LEAST_INTENSITY) {
      return Optional.empty();
    }
    return Optional.of(
        new Anemometer(
            mean.sensor().isEmpty() ? mean.column().name() : mean.sensor(),
            mean.height(),
            mean.column(),
            sigma.orElse(null),
            partner(mean, Statistic.INTENSITY).orElse(null),
            // A logger that has both keeps one sample as its maximum, and a running mean as its
            // gust.
            partner(mean, Statistic.GUST).or(() -> partner(mean, Statistic.MAXIMUM)).orElse(null),
            channels.vaneFor(mean.column(), mean.height()).orElse(null)));
  }

  /** Tries ever looser likenesses of name, each only where it fits no other anemometer. */
  private Optional<Column> partner(Channel mean, Statistic statistic) {
    List<Channel> candidates =
        Stream.of(Kind.SPEED, Kind.UNNAMED)
            .flatMap(kind -> channels.of(kind, statistic).stream())
            .sorted(Comparator.comparing(each -> each.column().key()))
            .toList();
    List<BiPredicate<Channel, Channel>> likenesses =
        List.of(
            (own, other) -> Column.key(own.sensor()).equals(Column.key(other.sensor())),
            (own, other) -> own.instrument().equals(other.instrument()),
            (own, other) -> other.isBare() && Double.compare(own.height(), other.height()) == 0,
            (own, other) -> other.instrument().matches("u?"));
    for (BiPredicate<Channel, Channel> alike : likenesses) {
      for (Channel candidate : candidates) {
        if (alike.test(mean, candidate)
            && means.stream().filter(each -> alike.test(each, candidate)).count() == 1) {
          return Optional.of(candidate.column());
        }
      }
    }
    return Optional.empty();
  }
}
