package org.windtck.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.summary.PointStatistics;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.recorded.internal.files.MannLevel;

/** A wind field's header and the statistics of its points, in the file's own axes. */
final class FieldDescription {
  private static final int MOST_ROWS = 40;

  private final Path file;
  private final WindField field;
  private final WindRecord record;
  private final List<PointStatistics> points;

  FieldDescription(Path file, WindField field) {
    this.file = file;
    this.field = field;
    this.record = MannLevel.recordOf(field);
    try {
      this.points = PointStatistics.of(record);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  Map<String, @Nullable Object> toPlain() {
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    plain.put("format", field.format());
    plain.put("dt", field.hasTimeStep() ? record.timeStep() : null);
    plain.put("samples", record.samples());
    record.meanSpeed().ifPresent(speed -> plain.put("speed", speed));
    record.hubHeight().ifPresent(height -> plain.put("hubHeight", height));
    plain.put("details", field.details());
    Map<String, String> claim = new LinkedHashMap<>();
    record.claim().values().forEach((key, value) -> claim.put(key.id(), value));
    plain.put("claim", claim);
    plain.put("claimedBy", claim.isEmpty() ? null : record.claim().origin());
    plain.put("notes", field.notes());
    plain.put("points", points.stream().map(FieldDescription::toPlain).toList());
    return plain;
  }

  private static Map<String, Object> toPlain(PointStatistics statistics) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("y", statistics.point().y());
    plain.put("z", statistics.point().z());
    plain.put("mean", statistics.mean());
    plain.put("std", statistics.sigma());
    return plain;
  }

  void print(PrintWriter out) {
    List<List<String>> header =
        new ArrayList<>(
            List.of(List.of("File", file.toString()), List.of("Format", field.format())));
    header.add(List.of("Grid", RecordShape.describe(record.points())));
    header.add(
        List.of(
            "Samples",
            record.samples()
                + (field.hasTimeStep()
                    ? ", "
                        + NumberText.exact(record.timeStep())
                        + " s apart ("
                        + NumberText.exact(record.duration())
                        + " s)"
                    : "")));
    record
        .meanSpeed()
        .ifPresent(speed -> header.add(List.of("Mean speed", NumberText.of(speed, "m/s"))));
    record
        .hubHeight()
        .ifPresent(height -> header.add(List.of("Hub height", NumberText.of(height, "m"))));
    field.details().forEach((label, value) -> header.add(List.of(label, value)));
    if (!record.claim().values().isEmpty()) {
      header.add(List.of("Claim", record.claim().toString()));
      header.add(List.of("Claimed by", record.claim().origin()));
    }
    field.notes().forEach(note -> header.add(List.of("Note", note)));
    Terminal.table(out, header);
    out.println();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("y (m)", "z (m)"),
                Stream.of("mean ", "σ ")
                    .flatMap(
                        name ->
                            record.components().stream()
                                .map(component -> name + component.symbol())))
            .toList());
    int stride = (points.size() + MOST_ROWS - 1) / MOST_ROWS;
    for (int index = 0; index < points.size(); index += stride) {
      PointStatistics at = points.get(index);
      rows.add(
          Stream.concat(
                  Stream.of(NumberText.of(at.point().y()), NumberText.of(at.point().z())),
                  Stream.of(at.mean(), at.sigma())
                      .flatMapToDouble(Arrays::stream)
                      .mapToObj(
                          value ->
                              String.format(
                                  Locale.ROOT, "%.3f", Math.rint(1000 * value) / 1000 + 0.0)))
              .toList());
    }
    Terminal.table(out, rows);
    out.println(
        "In m/s, in the file's own axes."
            + (stride > 1 ? " One point in " + stride + " is shown; --json gives all." : ""));
  }
}
