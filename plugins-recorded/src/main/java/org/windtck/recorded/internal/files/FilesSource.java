package org.windtck.recorded.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;
import org.windtck.api.SourceInfo;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.formats.internal.wind.WindReader;

/** The source {@code files}: wind fields on disk, one record to a field. */
public final class FilesSource implements RecordedSource {
  private List<Path> paths = List.of();
  private WindReader reader = new WindReader(Options.of(Map.of()));
  private @Nullable FieldCatalogue catalogue;

  @Override
  public SourceInfo info() {
    return SourceInfo.of("files", "WindTCK", HarnessVersion.get())
        .withDescription("TurbSim, Bladed and HAWC2 wind files, or folders of them");
  }

  @Override
  public void configure(Options options) {
    paths = options.paths("paths");
    reader = new WindReader(options);
    if (paths.isEmpty()) {
      options.rejectUnknownKeys();
      throw options.invalid("paths", "must name at least one wind file or folder");
    }
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public boolean readsLazily() {
    return true;
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public Stream<WindRecord> records() {
    return catalogue().fields().stream().filter(WindField::isComplete).map(MannLevel::recordOf);
  }

  @Override
  public Map<Path, String> unreadable() {
    return catalogue().unreadable();
  }

  @Override
  public Map<String, Long> dropped() {
    return catalogue().fields().stream()
        .flatMap(field -> field.whyTooShort().stream())
        .collect(Collectors.groupingBy(reason -> reason, Collectors.counting()));
  }

  @Override
  public List<InputFile> inputs() {
    return catalogue().fields().stream()
        .flatMap(field -> field.inputs().stream())
        .distinct()
        .toList();
  }

  @Override
  public List<String> notes() {
    return catalogue().notes();
  }

  private synchronized FieldCatalogue catalogue() {
    if (catalogue == null) {
      catalogue = new FieldCatalogue(paths, reader);
    }
    return catalogue;
  }
}
