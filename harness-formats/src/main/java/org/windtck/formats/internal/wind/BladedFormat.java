package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/** Bladed's {@code .wnd}, with a summary or a scaling file beside it. */
final class BladedFormat implements WindFormat {
  @Override
  public String label() {
    return ".wnd (Bladed)";
  }

  @Override
  public boolean hasName(Path file) {
    return FileNames.extension(file).equals(".wnd");
  }

  @Override
  public WindReader.Kind kindOf(Path file) {
    if (hasName(file)) {
      return BinaryFile.at(file).isText() ? WindReader.Kind.UNIFORM_WIND : WindReader.Kind.SAMPLES;
    }
    return mayDescribe(file) ? WindReader.Kind.DESCRIPTION : WindReader.Kind.OTHER;
  }

  @Override
  public boolean mayDescribe(Path file) {
    return ScalingFile.hasUsualName(file) && ScalingFile.isOne(file);
  }

  @Override
  public List<Path> partsOf(Path file) {
    return !hasName(file) && ScalingFile.isOne(file)
        ? List.of(ScalingFile.samplesOf(file))
        : List.of();
  }

  @Override
  public Optional<WindField> read(
      Path file, ReadOptions options, Function<Path, Optional<WindField>> described) {
    if (hasName(file)) {
      return described.apply(file).or(() -> Optional.of(BladedReader.read(file, options)));
    }
    return Optional.of(file)
        .filter(ScalingFile::isOne)
        .map(ScalingFile::read)
        .map(scaling -> BladedReader.read(scaling.samples(), scaling, options));
  }

  @Override
  public List<Path> filesOf(Path file) {
    return List.of(file, file.resolveSibling(FileNames.stem(file) + ".sum"));
  }

  @Override
  public void write(WindRecord record, Path path, WriteOptions options, StagedFiles files)
      throws IOException {
    FieldExtent survey = new FieldExtent(record, path, 0);
    double speed = Plausible.speed(path, survey.speed());
    Plausible.length(path, "hub height", survey.hubHeight());
    double[] offset = {speed, 0, 0};
    double[] ti = new double[3];
    double[] scale = new double[3];
    for (int c = 0; c < 3; c++) {
      // Sixteen bits hold 32 standard deviations, which shear or a gust can exceed.
      double reach = Math.max(survey.most(c) - offset[c], offset[c] - survey.least(c));
      ti[c] = Math.max(Math.max(survey.hubSigma(c), reach / 32), 1e-3) / speed;
      scale[c] = (c == 1 ? -1 : 1) * BladedReader.UNIT * speed * ti[c];
    }
    files.text(
        filesOf(path).get(1),
        SummaryFile.text(survey, ti, WindFiles.isPeriodic(record)) + options.summary());
    try (OutputStream out = files.create(path)) {
      out.write(BladedHeader.bytes(survey, record, ti));
      ShortFrames.write(record, scale, offset, out);
    }
  }
}
