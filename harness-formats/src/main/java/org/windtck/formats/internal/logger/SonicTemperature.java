package org.windtck.formats.internal.logger;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.formats.internal.channel.Channel;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;

/** The column that gives a sonic's temperature, and the unit that it has. */
public record SonicTemperature(Column column, Unit unit) {
  /** In kelvin. Beyond these lie loggers' codes, and values in another unit than the stated one. */
  private static final double COLDEST = 200;

  private static final double HOTTEST = 340;

  /** How a temperature is written. */
  public enum Unit {
    CELSIUS("°C"),
    KELVIN("K"),
    FAHRENHEIT("°F"),
    SOUND_SPEED("m/s, as the speed of sound");

    private final String words;

    Unit(String words) {
      this.words = words;
    }

    /** The speed of sound is √(γ R T), with γ R = 401.9 m²/(s² K) in dry air. */
    private double kelvin(double value) {
      return switch (this) {
        case CELSIUS -> value + 273.15;
        case KELVIN -> value;
        case FAHRENHEIT -> (value + 459.67) / 1.8;
        case SOUND_SPEED -> value * value / 401.9;
      };
    }
  }

  /** Returns the temperature of a sonic with three axes, if the names tell which column has it. */
  static Optional<SonicTemperature> recognise(
      List<Column> wind, Columns columns, Channels channels) {
    if (wind.size() < 3) {
      return Optional.empty();
    }
    Column first = wind.get(0);
    int next = wind.get(2).index() + 1;
    List<Column> samples =
        channels.all().stream()
            .filter(
                each ->
                    each.statistic() == Channel.Statistic.MEAN && each.kind() != Channel.Kind.FLAG)
            .map(Channel::column)
            .filter(each -> !(Math.abs(each.height() - first.height()) > 0))
            .sorted(Comparator.comparingInt(each -> Math.abs(each.index() - next)))
            .toList();
    List<Column> named = samples.stream().filter(SonicTemperature::isSonicName).toList();
    boolean numbered = !number(first).isEmpty();
    // A slow thermometer would show no heat flux, and so make all air neutral.
    return Stream.concat(
            named.stream()
                .filter(
                    each ->
                        channels.sonics().size() < 2
                            || (numbered
                                ? number(each).equals(number(first))
                                : each.index() == next)),
            samples.stream()
                .filter(
                    each ->
                        each.index() == next
                            && Term.TEMPERATURE.matches(each.key().replaceAll("\\d+m?", ""))))
        .flatMap(each -> of(each, columns).stream())
        .findFirst();
  }

  private static String number(Column column) {
    return column.key().replaceAll("csat3?|\\D", "");
  }

  /** Returns a column as a temperature, unless its unit is none of one. */
  static Optional<SonicTemperature> of(Column column, Columns columns) {
    String stated =
        column.hasUnit()
            ? Column.key(column.unit()).replaceFirst("^(degrees?|deg|grad|o)", "")
            : "";
    Optional<Unit> unit =
        switch (stated) {
          case "c", "celsius" -> Optional.of(Unit.CELSIUS);
          case "k", "kelvin" -> Optional.of(Unit.KELVIN);
          case "f", "fahrenheit" -> Optional.of(Unit.FAHRENHEIT);
          case "ms", "ms1" -> Optional.of(Unit.SOUND_SPEED);
          case "" -> Optional.of(unstated(column, columns));
          default -> Optional.empty();
        };
    return unit.map(found -> new SonicTemperature(column, found));
  }

  private static Unit unstated(Column column, Columns columns) {
    if (Term.SOUND_SPEED.isIn(column.name())) {
      return Unit.SOUND_SPEED;
    }
    return columns.sample(column).median() > COLDEST ? Unit.KELVIN : Unit.CELSIUS;
  }

  /** Returns a row's kelvin, or NaN. A bad cell never refuses the file, whose wind may be sound. */
  double read(TableReader row) {
    double kelvin = unit.kelvin(row.numberIfAny(column).orElse(Double.NaN));
    return kelvin > COLDEST && kelvin < HOTTEST ? kelvin : Double.NaN;
  }

  /** Says whether the name shows that it is a sonic's, and so no slow thermometer's. */
  public boolean isNamedAsSonic() {
    return isSonicName(column);
  }

  private static boolean isSonicName(Column column) {
    return Term.SONIC_TEMPERATURE.isIn(column.name()) || Term.SOUND_SPEED.isIn(column.name());
  }

  /** Names the column and the unit that it is read in. */
  public String describe() {
    return column + " in " + unit.words + (column.hasUnit() ? "" : " (no unit is stated)");
  }
}
