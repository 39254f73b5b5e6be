package org.windtck.formats.internal.wind;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.text.TextFile;

/** Opens wind files with one set of options, and finds the text files that describe them. */
public final class WindReader {
  /** The file names that can be read, for messages. */
  public static final String KNOWN =
      ".bts, .wnd, .hawc, .htc, or a HAWC2 box's u, v or w file as .bin or .turb";

  private final ReadOptions options;

  /** For each folder, its describing files and their text in lower case. */
  private final Map<Path, Map<Path, String>> descriptions = new HashMap<>();

  /** Reads every option that any format knows. */
  public WindReader(Options options) {
    this.options = ReadOptions.of(options);
  }

  /** What a file is to a search for wind. */
  public enum Kind {
    /** Text that names files of samples, and says how to read them. */
    DESCRIPTION,
    /** A field, or one component of it. */
    SAMPLES,
    /** Text that only names another wind file, and is followed if the user names it. */
    POINTER,
    /** A text {@code .wnd}, which holds no turbulence field. */
    UNIFORM_WIND,
    /** Anything else. */
    OTHER
  }

  /** Says what a file is, by its name where that is enough or the file is damaged. */
  public static Kind kindOf(Path file) {
    return WindFiles.FORMATS.stream()
        .map(format -> kindOf(file, format))
        .filter(kind -> kind != Kind.OTHER)
        .findFirst()
        .orElse(Kind.OTHER);
  }

  private static Kind kindOf(Path file, WindFormat format) {
    try {
      return format.kindOf(file);
    } catch (InputException e) {
      return format.hasName(file) ? Kind.SAMPLES : Kind.OTHER;
    }
  }

  /** Returns the files of samples that belong to a file's field, as far as they can be found. */
  public static List<Path> partsOf(Path file) {
    try {
      return WindFiles.FORMATS.stream().flatMap(format -> format.partsOf(file).stream()).toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** Returns the message with which TurbSim stopped, if the summary of a file's name holds one. */
  public static Optional<String> generatorError(Path file) {
    try {
      return SummaryFile.beside(BoxName.of(file).map(BoxName::description).orElse(file))
          .flatMap(SummaryFile::error);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Reads and checks the header of the field that a file holds, describes or is a part of.
   *
   * @throws InputException if a file or an option is at fault
   */
  public WindField read(Path file) {
    try {
      return readAny(file);
    } catch (InputException e) {
      throw generatorError(file)
          .filter(error -> !String.valueOf(e.getMessage()).contains(error))
          .map(
              error ->
                  new InputException(
                      e.getMessage() + "; its summary says that TurbSim stopped: " + error))
          .orElse(e);
    }
  }

  private WindField readAny(Path file) {
    BinaryFile.at(file);
    Optional<InflowInput> pointer =
        WindFiles.FORMATS.stream().anyMatch(format -> format.hasName(file))
            ? Optional.empty()
            : InflowInput.of(file).filter(input -> !input.describesBox());
    if (pointer.isPresent()) {
      Path named = pointer.get().windFile();
      if (InflowInput.of(named).isPresent()) {
        throw InputException.of(file, "names an input file of InflowWind, not a wind file");
      }
      return read(named);
    }
    if (FileNames.extension(file).equals(".sum") && kindOf(file) == Kind.OTHER) {
      return read(
          Stream.of(".wnd", ".bts", ".hawc")
              .flatMap(ending -> FileNames.companion(file, ending).stream())
              .findFirst()
              .orElseThrow(
                  () ->
                      InputException.of(
                          file,
                          "is a summary, and no .wnd, .bts or .hawc of the same name is beside it")));
    }
    return WindFiles.FORMATS.stream()
        .map(format -> format.read(file, options, this::described))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(
            () -> InputException.of(file, "is not a wind file by its name; known are " + KNOWN));
  }

  /** Reads samples through the file beside them that names them, if there is one. */
  private Optional<WindField> described(Path samples) {
    String name = FileNames.name(samples).toLowerCase(Locale.ROOT);
    Map<Path, WindField> fields = new LinkedHashMap<>();
    descriptions
        .computeIfAbsent(FileNames.folder(samples), WindReader::descriptionsIn)
        .forEach(
            (description, text) -> {
              if (mentions(text, name)) {
                WindField field = read(description);
                if (field.files().stream().anyMatch(file -> FileNames.isSame(file, samples))) {
                  fields.put(description, field);
                }
              }
            });
    if (fields.values().stream().map(WindField::reading).distinct().count() > 1) {
      throw InputException.of(
          samples,
          "is described differently by "
              + fields.keySet().stream()
                  .limit(3)
                  .map(FileNames::name)
                  .collect(Collectors.joining(" and "))
              + "; name the one that you mean");
    }
    return fields.values().stream().findFirst();
  }

  private static boolean mentions(String text, String name) {
    return text.contains(name)
        && Pattern.compile("(?m)^([^;\\n\\r]*[\\h/\\\\\"'])?" + Pattern.quote(name))
            .matcher(text)
            .find();
  }

  private static Map<Path, String> descriptionsIn(Path folder) {
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Path file : FileNames.list(folder)) {
      try {
        if (Files.isRegularFile(file)
            && !FileNames.name(file).startsWith(".")
            && WindFiles.FORMATS.stream().anyMatch(format -> format.mayDescribe(file))) {
          texts.put(file, TextFile.read(file, TextLine.MAX_FILE_BYTES).toLowerCase(Locale.ROOT));
        }
      } catch (InputException ignored) {
        // One unreadable text must not cost the folder's other fields.
      }
    }
    return texts;
  }
}
