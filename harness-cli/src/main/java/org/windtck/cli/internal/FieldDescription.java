package org.windtck.cli.internal;

import java.io.IOException;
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
import org.windtck.engine.internal.certificate.exhibit.Shortlist;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.inspection.FieldView;
import org.windtck.engine.internal.turbulence.summary.PointStatistics;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.recorded.internal.files.MannLevel;
import org.windtck.reports.internal.page.FilePage;

/** A wind field's header and the statistics of its points, in the file's own axes. */
final class FieldDescription implements FileDescription {
  private static final int MOST_ROWS = 9;

  /** A larger grid is shown by this many points, from the bottom to the top of the hub's column. */
  private static final int COLUMN_ROWS = 5;

  private static final int MOST_FAULTS = 5;

  private final Path file;
  private final WindField field;
  private final WindRecord record;
  private @Nullable FieldView view;

  FieldDescription(Path file, WindField field) {
    this.file = file;
    this.field = field;
    this.record = MannLevel.recordOf(field);
  }

  private FieldView view() {
    try {
      if (view == null) {
        view = new FieldView(record, field.hasTimeStep(), field.isComplete());
      }
      return view;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** JSON alone needs no view, and is spared its cost. */
  private List<PointStatistics> points() {
    try {
      return view == null ? PointStatistics.of(record) : view.points();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  @Override
  public Map<String, @Nullable Object> toPlain() {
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
    plain.put("points", points().stream().map(FieldDescription::toPlain).toList());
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

  private List<List<String>> facts() {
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
    field
        .details()
        .forEach(
            (label, value) ->
                header.add(
                    List.of(
                        label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1),
                        value)));
    if (!record.claim().values().isEmpty()) {
      header.add(List.of("Claim", record.claim().toString()));
      header.add(List.of("Claimed by", record.claim().origin()));
    }
    header.add(List.of("Wind " + view().place(), view().hubWind()));
    return header;
  }

  @Override
  public void show(Screen screen) {
    FileDescription.header(screen, facts(), field.notes());
    screen.say("");
    List<PointStatistics> shown = screen.showsAll() ? view().points() : somePoints();
    screen.table(
        Screen.Need.EXTRA,
        new Table(
            "Mean and σ in m/s, in the file's own axes"
                + (shown.size() < view().points().size()
                    ? ", at " + shown.size() + " of " + view().points().size() + " points"
                    : ""),
            "σ differs by about 10 % from seed to seed, and ten minutes hold less than the nominal σ₁.",
            Stream.concat(
                    Stream.of("y (m)", "z (m)"),
                    Stream.of("mean ", "σ ")
                        .flatMap(
                            name ->
                                record.components().stream()
                                    .map(component -> name + component.symbol())))
                .toList(),
            shown.stream().map(FieldDescription::row).toList()));
    screen
        .list(
            Screen.Need.IMPORTANT,
            view().faults().stream().map(fault -> "Fault: " + fault).toList(),
            "fault")
        .say(
            view().looksLike(),
            "This is no verdict. A pass usually takes the whole folder of a load case.");
  }

  private List<PointStatistics> somePoints() {
    if (view().points().size() <= MOST_ROWS) {
      return view().points();
    }
    List<PointStatistics> column =
        view().points().stream().filter(at -> at.point().y() == view().hub().point().y()).toList();
    return Shortlist.spread(column, COLUMN_ROWS);
  }

  private static List<String> row(PointStatistics at) {
    return Stream.concat(
            Stream.of(NumberText.of(at.point().y()), NumberText.of(at.point().z())),
            Stream.of(at.mean(), at.sigma())
                .flatMapToDouble(Arrays::stream)
                .mapToObj(
                    value ->
                        String.format(Locale.ROOT, "%.3f", Math.rint(1000 * value) / 1000 + 0.0)))
        .toList();
  }

  @Override
  public FilePage page(String next) {
    List<String> faults = new ArrayList<>(view().faults());
    if (faults.size() > MOST_FAULTS) {
      faults.subList(MOST_FAULTS, faults.size()).clear();
      faults.add(
          "and " + (view().faults().size() - MOST_FAULTS) + " more, which inspect --all lists");
    }
    return new FilePage(
        String.valueOf(file.getFileName()),
        view().looksLike(),
        faults,
        FileDescription.withNotes(facts(), field.notes()),
        view().exhibits(),
        next);
  }

  @Override
  public String next(String fileAndFlags) {
    String lacking =
        (field.hasTimeStep() ? "" : " --speed U")
            + (record.hubHeight().isPresent() ? "" : " --hub-height Z");
    return "windtck certify "
        + fileAndFlags
        + (field.isComplete() || !lacking.isEmpty()
            ? lacking
            : " -O ti=" + (record.components().size() == 1 ? "TI" : "[TI_U,TI_V,TI_W]"));
  }
}
