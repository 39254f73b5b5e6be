package org.windtck.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.recorded.internal.logger.Description;

/** Prints what a table of measured wind holds. */
final class TableDescription {
  private static final int MOST_RECORDS = 40;

  private final Path file;
  private final Description table;

  TableDescription(Path file, Description table) {
    this.file = file;
    this.table = table;
  }

  Map<String, Object> toPlain() {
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

  void print(PrintWriter out) {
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
    table.notes().forEach(note -> header.add(List.of("Note", note)));
    Terminal.table(out, header);
    printFigures(out);
  }

  private void printFigures(PrintWriter out) {
    section(
        out,
        List.of("mast", "height (m)", "direction", "weight", "TI"),
        table.sectors().stream().map(TableDescription::row).toList(),
        "");
    section(
        out,
        List.of("channel", "height (m)", "values", "mean (m/s)", "max (m/s)", "unit", "columns"),
        table.channels().stream().map(TableDescription::row).toList(),
        "");
    section(
        out,
        List.of("channel", "from", "mean (m/s)", "σ (m/s)", "k_p 3 s", "k_p 10 s", "direction"),
        table.records().stream().limit(MOST_RECORDS).map(TableDescription::row).toList(),
        "Ten-minute records, turned into the mean wind."
            + (table.records().size() > MOST_RECORDS
                ? " The first " + MOST_RECORDS + " are shown; --json gives all."
                : ""));
    section(
        out,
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
            .toList(),
        "k_p is (max − mean)/σ as logged: σ is of the raw samples, and nothing is moved to a bin's centre.");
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

  private static void section(
      PrintWriter out, List<String> header, List<List<String>> rows, String caption) {
    if (!rows.isEmpty()) {
      out.println();
      Terminal.table(out, Stream.concat(Stream.of(header), rows.stream()).toList());
      caption.lines().forEach(out::println);
    }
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
        figure(Math.rint(record.direction())));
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
