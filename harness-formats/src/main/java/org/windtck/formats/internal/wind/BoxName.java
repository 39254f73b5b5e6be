package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The name of one of a box's three files: {@code x-u.bin}, {@code xu.turb}, {@code x.u}, or
 * Hipersim's {@code x_s0001_u}.
 *
 * @param at where in the name the component's letter is
 */
record BoxName(Path file, int at) {
  private static final Pattern COMPONENT =
      Pattern.compile("(?i)([uvw])\\.(?:bin|turb)$|(?:\\.|_s\\d{1,10}_)([uvw])$");
  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,17})?)";
  private static final Pattern DIMENSIONS =
      Pattern.compile(
          "(?i)(?<![\\d.])(\\d{1,9})xd?(\\d{1,9})xd?(\\d{1,9})(?:_"
              + NUMBER
              + "x"
              + NUMBER
              + "x"
              + NUMBER
              + ")?");
  private static final Pattern TENSOR =
      Pattern.compile("(?i)(?:^|_)l" + NUMBER + "_ae" + NUMBER + "_g" + NUMBER + "_");
  private static final Pattern SEED = Pattern.compile("(?i)_s(\\d{1,10})_?[uvw](?:\\.\\w+)?$");
  private static final Pattern HIPERSIM = Pattern.compile("(?i)\\dxd\\d|_s\\d+_[uvw](\\.turb)?$");

  static Optional<BoxName> of(Path file) {
    Matcher letter = COMPONENT.matcher(FileNames.name(file));
    return letter.find()
        ? Optional.of(new BoxName(file, Math.max(letter.start(1), letter.start(2))))
        : Optional.empty();
  }

  /** Returns the files of u, v and w. */
  List<Path> components() {
    String name = FileNames.name(file);
    String letters = Character.isUpperCase(name.charAt(at)) ? "UVW" : "uvw";
    return letters
        .chars()
        .mapToObj(
            c -> file.resolveSibling(name.substring(0, at) + (char) c + name.substring(at + 1)))
        .toList();
  }

  /** Returns the {@code .hawc} that would describe the box. */
  Path description() {
    String stem = FileNames.name(file).substring(0, at).replaceFirst("[-_.]$", "");
    return file.resolveSibling((stem.isEmpty() ? "box" : stem) + ".hawc");
  }

  /** Returns the counts in x, y and z in a name such as {@code _512x8x8_}, or none. */
  static List<Double> points(Path file) {
    return dimensions(file, 1);
  }

  /** Returns the spacings that follow the counts, as in {@code _0.977x16.00x16.00_}, or none. */
  static List<Double> spacing(Path file) {
    return dimensions(file, 4);
  }

  private static List<Double> dimensions(Path file, int firstGroup) {
    Matcher found = DIMENSIONS.matcher(FileNames.name(file));
    return found.find() && found.group(firstGroup) != null
        ? IntStream.range(firstGroup, firstGroup + 3)
            .mapToObj(found::group)
            .map(Double::valueOf)
            .toList()
        : List.of();
  }

  /** Returns L, αε^(2/3) and Γ from a name as DTU's tools and Hipersim give it, or none. */
  static List<Double> tensor(Path file) {
    Matcher found = TENSOR.matcher(FileNames.name(file));
    return found.find()
        ? Stream.of(1, 2, 3).map(found::group).map(Double::valueOf).toList()
        : List.of();
  }

  /** Returns the seed at the end of a name that also has the dimensions. */
  static Optional<Long> seed(Path file) {
    Matcher found = SEED.matcher(FileNames.name(file));
    return found.find() && !points(file).isEmpty()
        ? Optional.of(Long.valueOf(found.group(1)))
        : Optional.empty();
  }

  /** Says whether a name is Hipersim's, whose boxes have y ascending. */
  static boolean isFromHipersim(Path file) {
    return !tensor(file).isEmpty() && HIPERSIM.matcher(FileNames.name(file)).find();
  }
}
