package org.windtck.formats.internal.logger;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.channel.Channel;
import org.windtck.formats.internal.channel.Channel.Kind;
import org.windtck.formats.internal.channel.Channel.Statistic;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Term;

/** Recognises the cups and sonics among a table's channels. */
final class Instruments {
  private Instruments() {}

  /** Returns the sonics and then the cups, each in the file's order. */
  static List<Instrument> recognise(Channels channels) {
    return Stream.concat(
            channels.sonics().stream(),
            channels.of(Kind.SPEED, Statistic.MEAN).stream().map(cup -> List.of(cup.column())))
        .map(wind -> of(wind, channels))
        .toList();
  }

  /** Returns the instrument of some columns, with its vane and flag. */
  static Instrument of(List<Column> wind, Channels channels) {
    Column first = wind.get(0);
    return new Instrument(
        first.height(),
        wind,
        channels.vaneFor(first, first.height()).orElse(null),
        wind.size() == 1 ? null : flagOf(first, channels),
        Double.NaN,
        null);
  }

  private static @Nullable Column flagOf(Column axis, Channels channels) {
    String number = axis.key().replaceAll("\\D", "");
    boolean alone = channels.sonics().size() == 1;
    List<Column> own =
        channels.all().stream()
            .filter(each -> each.kind() == Kind.FLAG && !Term.GAS_ANALYSER.isIn(each.sensor()))
            .map(Channel::column)
            // LI-COR's "Diagnostic Value" is the gas analyser's, and is not zero when all is well.
            .filter(flag -> !flag.key().startsWith("diagnosticvalue"))
            .filter(flag -> alone || flag.key().replaceAll("csat3?|\\D", "").equals(number))
            .toList();
    return own.stream()
        .filter(flag -> own.size() == 1 || flag.key().matches(".*(csat|sonic|anem).*"))
        .findFirst()
        .orElse(null);
  }
}
