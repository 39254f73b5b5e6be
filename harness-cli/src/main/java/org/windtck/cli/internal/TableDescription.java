package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.inspection.HeightProfile;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.recorded.internal.logger.Description;
import org.windtck.recorded.internal.logger.Inspection;
import org.windtck.recorded.internal.logger.Onlooker;
import org.windtck.reports.internal.page.FilePage;

/** What a table of measured wind holds. */
final class TableDescription implements FileDescription {
  /** So many leave room for the notes. */
  private static final int FEW_CHANNELS = 6;

  private final Path file;
  private final Description table;
  private final TablePlots plots = new TablePlots();

  /** Reads the table; only one that is {@code plotted} has plots on its page. */
  TableDescription(Path file, Options options, boolean plotted) {
    this.file = file;
    this.table = Inspection.of(file, options, plotted ? plots : Onlooker.NONE);
  }

  @Override
  public Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("kind", table.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    plain.put("dt", table.timeStep());
    plain.put("samples", table.timeline().rows());
    plain.put("timeline", table.timeline());
    plain.put("channels", table.channels());
    plain.put("records", table.records());
    plain.put("sectors", table.sectors());
    plain.put("dropped", table.dropped());
    plain.put("notes", table.notes());
    return plain;
  }

  private List<List<String>> facts() {
    Description.Timeline time = table.timeline();
    List<List<String>> header =
        new ArrayList<>(List.of(List.of("File", file.toString()), List.of("Holds", kind())));
    header.add(
        List.of(
            "Rows",
            time.rows()
                + (Double.isNaN(table.timeStep())
                    ? ""
                    : ", " + NumberText.exact(table.timeStep()) + " s apart")));
    if (!time.first().isEmpty()) {
      header.add(List.of("Time", time.first() + " to " + time.last()));
      header.add(
          List.of(
              "Gaps",
              time.gaps()
                  + (time.gaps() == 0
                      ? ""
                      : ", in all " + NumberText.of(time.gapSeconds() / 3600, "h"))));
    }
    table
        .dropped()
        .forEach(
            (reason, count) ->
                header.add(List.of("Dropped", NumberText.count(count, "record") + ", " + reason)));
    return header;
  }

  @Override
  public void show(Screen screen) {
    FileDescription.header(screen, facts(), table.notes());
    screen.say("");
    if (!table.channels().isEmpty()) {
      screen.table(
          table.channels().size() <= FEW_CHANNELS ? Screen.Need.IMPORTANT : Screen.Need.USEFUL,
          channels());
    }
    Stream.of(sectors(), records(), bins(screen.showsAll()))
        .filter(figures -> !figures.rows().isEmpty())
        .forEach(figures -> screen.table(Screen.Need.USEFUL, figures));
  }

  @Override
  public FilePage page(String next) {
    List<Exhibit> exhibits = new ArrayList<>(plots.of(table));
    Stream.of(sectors(), channels())
        .filter(figures -> !figures.rows().isEmpty())
        .forEach(exhibits::add);
    boolean uncut = table.kind() == MeasuredKind.HIGH_RATE && table.records().isEmpty();
    return new FilePage(
        String.valueOf(file.getFileName()),
        lead() + (uncut ? " There are no spectra, because it has no ten usable minutes." : ""),
        List.of(),
        FileDescription.withNotes(facts(), table.notes()),
        exhibits,
        next);
  }

  private String lead() {
    double shear = TablePlots.profile(table).shear();
    return "It holds "
        + kind().replaceFirst(", for .*", "")
        + TablePlots.shown(table).stream()
            .findFirst()
            .map(
                top ->
                    "; the mean speed of " + top.name() + " is " + NumberText.of(top.mean(), "m/s"))
            .orElse("")
        + (Double.isFinite(shear)
            ? ", with a shear exponent of about " + HeightProfile.exponent(shear)
            : "")
        + ".";
  }

  @Override
  public String next(String fileAndFlags) {
    boolean placed =
        table.channels().stream().anyMatch(channel -> channel.height() > 0)
            || fileAndFlags.contains(" --hub-height ");
    return switch (table.kind()) {
      case HIGH_RATE, TEN_MINUTE ->
          "windtck certify " + fileAndFlags + (placed ? "" : " --hub-height Z");
      case LIDAR -> "windtck certify " + fileAndFlags;
      case SECTORS -> "windtck score --model MODEL --masts " + fileAndFlags;
      case LONG_SERIES -> "windtck extremes " + fileAndFlags;
    };
  }

  private Table sectors() {
    return new Table(
        "Masts by direction",
        "",
        List.of("mast", "height (m)", "direction", "weight", "TI"),
        table.sectors().stream().map(TableDescription::row).toList());
  }

  private Table channels() {
    return new Table(
        "Channels",
        "",
        List.of("channel", "height (m)", "values", "mean (m/s)", "max (m/s)", "unit", "columns"),
        table.channels().stream().map(TableDescription::row).toList());
  }

  private Table records() {
    // The last two are for sonics with a temperature.
    int columns = table.records().stream().anyMatch(record -> record.stability() != null) ? 9 : 7;
    return new Table(
        "Ten-minute records, turned into the mean wind",
        "",
        List.of(
                "channel",
                "from",
                "mean (m/s)",
                "σ (m/s)",
                "k_p 3 s",
                "k_p 10 s",
                "direction",
                "Obukhov L (m)",
                "stability")
            .subList(0, columns),
        table.records().stream().map(record -> row(record).subList(0, columns)).toList());
  }

  private Table bins(boolean explained) {
    return new Table(
        "Speed bins, with k_p = (max − mean)/σ as logged",
        explained ? "σ is of the raw samples, and nothing is moved to a bin's centre." : "",
        List.of(
            "channel",
            "speed (m/s)",
            "records",
            "mean TI",
            "mean k_p",
            "COV",
            "Gumbel α",
            "Gumbel u"),
        table.channels().stream()
            .flatMap(channel -> channel.bins().stream().map(bin -> row(channel, bin)))
            .toList());
  }

  private String kind() {
    return switch (table.kind()) {
      case HIGH_RATE -> "fast records, for the source logger";
      case TEN_MINUTE -> "ten-minute statistics, for the source ten-minute";
      case SECTORS -> "masts by direction, for windtck score";
      case LIDAR -> "a lidar scan, for the source lidar";
      case LONG_SERIES -> "a long series of mean speeds, for windtck extremes";
    };
  }

  private static List<String> row(Description.Channel channel) {
    return List.of(
        channel.name(),
        figure(channel.height()),
        String.valueOf(channel.values()),
        figure(channel.mean()),
        figure(channel.maximum()),
        channel.unit(),
        channel.columns().entrySet().stream()
            .map(role -> role.getKey() + ": " + role.getValue())
            .collect(Collectors.joining(", ")));
  }

  private static List<String> row(Description.RecordFigures record) {
    return List.of(
        record.channel(),
        record.start(),
        figure(record.mean()),
        record.sigma().stream().map(TableDescription::figure).collect(Collectors.joining(" ")),
        figure(record.gustFactor3s()),
        figure(record.gustFactor10s()),
        figure(Math.rint(record.direction())),
        figure(record.obukhovLength()),
        Objects.requireNonNullElse(record.stability(), "-"));
  }

  private static List<String> row(Description.Channel channel, Description.Bin bin) {
    return List.of(
        channel.name(),
        bin.from() + " to " + bin.to(),
        String.valueOf(bin.records()),
        figure(bin.meanIntensity()),
        figure(bin.gustFactorMean()),
        figure(bin.gustFactorCov()),
        figure(bin.gumbelAlpha()),
        figure(bin.gumbelMode()));
  }

  private static List<String> row(Description.SectorFigures sector) {
    return List.of(
        sector.mast(),
        figure(sector.height()),
        figure(sector.direction()),
        figure(sector.weight()),
        figure(sector.intensity()));
  }

  private static String figure(double value) {
    return Double.isFinite(value) ? NumberText.of(value) : "-";
  }
}
