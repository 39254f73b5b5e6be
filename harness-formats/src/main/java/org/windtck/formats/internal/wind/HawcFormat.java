package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.io.StagedFiles;

/** A HAWC2 box: three files of samples, and the text that describes them to HAWC2 or InflowWind. */
final class HawcFormat implements WindFormat {
  @Override
  public String label() {
    return ".hawc or .htc (a HAWC2 box, whose .bin files go beside it)";
  }

  @Override
  public boolean hasName(Path file) {
    return Set.of(".hawc", ".htc").contains(FileNames.extension(file))
        || BoxName.of(file).isPresent();
  }

  @Override
  public WindReader.Kind kindOf(Path file) {
    if (HawcInput.isOne(file)) {
      boolean describes =
          FileNames.extension(file).equals(".hawc")
              || (file.toFile().length() > 0 && new HawcInput(file).usesBox());
      return describes ? WindReader.Kind.DESCRIPTION : WindReader.Kind.OTHER;
    }
    Optional<InflowInput> inflow =
        Optional.of(file).filter(FileNames::isLikeInput).flatMap(InflowInput::of);
    if (inflow.filter(InflowInput::describesBox).isPresent()) {
      return WindReader.Kind.DESCRIPTION;
    }
    if (inflow.filter(InflowInput::namesWindFile).isPresent()) {
      return WindReader.Kind.POINTER;
    }
    return BoxName.of(file).filter(HawcFormat::isBox).isPresent()
        ? WindReader.Kind.SAMPLES
        : WindReader.Kind.OTHER;
  }

  /** Tells a box from a lone "menu.bin", and from TurbSim's text output as .u, .v and .w. */
  private static boolean isBox(BoxName name) {
    return FileNames.extension(name.file()).equals(".turb")
        || (name.components().stream().filter(Files::exists).count() > 1
            && !BinaryFile.at(name.file()).isText());
  }

  @Override
  public boolean mayDescribe(Path file) {
    return HawcInput.isOne(file) || (FileNames.isLikeInput(file) && inflowBox(file).isPresent());
  }

  private static Optional<InflowInput> inflowBox(Path file) {
    return InflowInput.of(file).filter(InflowInput::describesBox);
  }

  @Override
  public List<Path> partsOf(Path file) {
    if (HawcInput.isOne(file)) {
      return new HawcInput(file).components();
    }
    return BoxName.of(file)
        .map(BoxName::components)
        .or(() -> inflowBox(file).map(InflowInput::components))
        .orElse(List.of());
  }

  @Override
  public Optional<WindField> read(
      Path file, ReadOptions options, Function<Path, Optional<WindField>> described) {
    if (HawcInput.isOne(file)) {
      return Optional.of(HawcReader.read(new HawcInput(file).box(), options));
    }
    return inflowBox(file)
        .map(input -> HawcReader.read(input.box(), options))
        .or(() -> described.apply(file))
        .or(
            () ->
                BoxName.of(file)
                    .map(name -> HawcReader.read(BoxDescription.of(name, options), options)));
  }

  @Override
  public List<Path> filesOf(Path file) {
    return HawcWriter.filesOf(file);
  }

  @Override
  public int sampleBytes() {
    return Float.BYTES;
  }

  @Override
  public void write(WindRecord record, Path file, WriteOptions options, StagedFiles files)
      throws IOException {
    new HawcWriter(record, file).write(files);
  }
}
