package org.windtck.cfd.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.openfoam.CaseFolders;
import org.windtck.formats.internal.table.DirectionText;

/** Finds a model's case, or table, for each direction. */
final class Cases {
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:[.,p]\\d+)?");
  private static final Pattern TABLE = Pattern.compile("(?i)\\.(csv|tsv|txt|dat)$");
  private static final String REMEDY =
      "name it by its degrees, as in 270, or list the cases in the option 'cases', as in {270: west}";

  private Cases() {}

  /** Reads the options {@code path} and {@code cases}. A path that is one table gives no cases. */
  static NavigableMap<Double, Path> find(Options options) {
    Optional<Path> root = options.path("path");
    Options mapped = options.section("cases");
    if (root.isPresent() && !Files.exists(root.get())) {
      throw InputException.of(root.get(), "no such file or folder");
    }
    NavigableMap<Double, Path> cases = new TreeMap<>();
    for (String key : mapped.entries().keySet()) {
      double direction =
          degrees(key)
              .orElseThrow(
                  () -> mapped.invalid(key, "must be a direction in degrees, as in {270: west}"));
      Path beside = mapped.path(key).orElseThrow();
      Path place =
          root.map(folder -> folder.resolve(mapped.text(key).orElseThrow())).orElse(beside);
      if (!Files.exists(place)) {
        throw mapped.invalid(key, "names " + place + ", which does not exist");
      }
      add(cases, direction, place);
    }
    if (cases.isEmpty()) {
      Path path =
          root.orElseThrow(
              () ->
                  options.invalid(
                      "path", "is needed: a folder with one case for each direction, or a table"));
      for (Path place : Files.isDirectory(path) ? casesIn(path) : List.<Path>of()) {
        add(
            cases,
            degrees(stem(place))
                .orElseThrow(
                    () -> InputException.of(place, "its name shows no wind direction; " + REMEDY)),
            place);
      }
    }
    return cases;
  }

  private static List<Path> casesIn(Path folder) {
    if (Stream.of("postProcessing", "system")
        .anyMatch(name -> Files.isDirectory(folder.resolve(name)))) {
      return List.of(folder);
    }
    List<Path> all = CaseFolders.children(folder);
    // A template or a mesh beside the runs has no direction, and no results either.
    List<Path> found =
        all.stream()
            .filter(Files::isDirectory)
            .filter(
                child ->
                    hasResults(child)
                        || (degrees(stem(child)).isPresent()
                            && Files.isDirectory(child.resolve("system"))))
            .toList();
    if (found.isEmpty()
        && hasResults(folder)
        && all.stream().anyMatch(child -> CaseFolders.file(child, "U").isPresent())) {
      return List.of(folder);
    }
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(
                  file ->
                      TABLE.matcher(CaseFolders.name(file)).find()
                          && degrees(stem(file)).isPresent())
              .toList();
    }
    if (found.isEmpty()) {
      throw InputException.of(
          folder,
          "holds no OpenFOAM case with results; a model's folder has one case for each direction, as in 270/postProcessing");
    }
    return found;
  }

  private static boolean hasResults(Path folder) {
    return Files.isDirectory(folder.resolve("postProcessing"))
        || CaseFolders.times(folder).stream()
            .anyMatch(time -> CaseFolders.time(time) > 0 && CaseFolders.file(time, "U").isPresent())
        || CaseFolders.samplers(folder).stream()
            .anyMatch(each -> CaseFolders.name(each).matches("probes|sets"));
  }

  private static String stem(Path place) {
    return TABLE.matcher(CaseFolders.name(place.toAbsolutePath().normalize())).replaceFirst("");
  }

  /** Reads a name with exactly one number, such as dir_022.5 or 270deg, or a compass point. */
  private static OptionalDouble degrees(String name) {
    List<Double> numbers =
        NUMBER
            .matcher(name)
            .results()
            .map(found -> Double.valueOf(found.group().replaceAll("[,p]", ".")))
            .toList();
    return numbers.size() == 1 && numbers.get(0) <= 360
        ? OptionalDouble.of(numbers.get(0) % 360)
        : DirectionText.point(name);
  }

  private static void add(Map<Double, Path> cases, double direction, Path place) {
    Path other = cases.put(direction, place);
    if (other != null) {
      throw InputException.of(
          place,
          "and "
              + other
              + " are both for "
              + Text.number(direction)
              + "°; choose one in the option 'cases'");
    }
  }
}
