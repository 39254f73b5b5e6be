package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.windtck.api.InputException;

/** The name of a set's file that has no header, which lists the set and then its fields. */
final class SetName {
  private static final Pattern SCALAR =
      Pattern.compile("(k|p|prgh|T|epsilon|omega|nut|nuTilda|alphat|rho|yPlus|Q)(Mean)?");
  private static final Pattern VECTOR = Pattern.compile("(U|C|vorticity|wallShearStress)(Mean)?");
  private static final Pattern SYMMETRIC = Pattern.compile("(.*:)?R(Mean)?|UPrime2Mean");

  /** Unknown fields multiply the ways to read a file, and no run samples more. */
  private static final int MOST_WAYS = 10_000;

  private final Path file;
  private final List<String> words;

  /** Where the wanted columns are, counted from 0; -1 where absent. */
  record Fields(String set, int axes, int velocity, int energy) {}

  SetName(Path file, String stem) {
    this.file = file;
    words = List.of(stem.replace("p_rgh", "prgh").split("_", -1));
  }

  List<String> words() {
    return words;
  }

  /** Says whether the name ends in fields, of which none is U or k. */
  boolean listsOtherFields() {
    return firstKnown() < words.size() && !words.contains("U") && !words.contains("k");
  }

  private int firstKnown() {
    int known = words.size();
    while (known > 1 && knownWidth(words.get(known - 1)) > 0) {
      known--;
    }
    return known;
  }

  /**
   * Takes ever more of the last words as fields, until one or three columns remain for the place.
   */
  Optional<Fields> fit(int width) {
    int first = firstKnown();
    for (String field : List.of("U", "k")) {
      first = words.lastIndexOf(field) > 0 ? Math.min(first, words.lastIndexOf(field)) : first;
    }
    for (int end = first; end >= 1; end--) {
      List<String> fields = words.subList(end, words.size());
      String set = String.join("_", words.subList(0, end));
      List<Fields> fitting =
          starts(fields).stream()
              .filter(starts -> Set.of(1, 3).contains(width - starts[fields.size()]))
              .map(
                  starts -> {
                    int axes = width - starts[fields.size()];
                    ToIntFunction<String> column =
                        field -> fields.contains(field) ? axes + starts[fields.indexOf(field)] : -1;
                    return new Fields(set, axes, column.applyAsInt("U"), column.applyAsInt("k"));
                  })
              .filter(found -> found.velocity() >= 0 || found.energy() >= 0)
              .distinct()
              .toList();
      if (fitting.size() > 1) {
        throw InputException.of(
            file,
            "has no header, and its name fits its columns in several ways; write the set with 'setFormat csv'");
      }
      if (fitting.size() == 1) {
        return Optional.of(fitting.get(0));
      }
    }
    return Optional.empty();
  }

  /** Returns each way in which the fields may start, with their total width last. */
  private static List<int[]> starts(List<String> fields) {
    List<int[]> ways = List.of(new int[1]);
    for (int i = 0; i < fields.size(); i++) {
      int at = i;
      ways =
          ways.stream()
              .flatMap(
                  way ->
                      widths(fields, at).stream()
                          .map(
                              width -> {
                                int[] longer = Arrays.copyOf(way, at + 2);
                                longer[at + 1] = way[at] + width;
                                return longer;
                              }))
              .limit(MOST_WAYS)
              .toList();
    }
    return ways;
  }

  /** OpenFOAM writes scalars, then vectors, then tensors, and each kind in the order of names. */
  private static List<Integer> widths(List<String> fields, int index) {
    String field = fields.get(index);
    if (knownWidth(field) > 0) {
      return List.of(knownWidth(field));
    }
    int velocity = fields.indexOf("U");
    if (velocity >= 0 && index > velocity) {
      return List.of(3, 6, 9);
    }
    boolean mayBeVector = velocity >= 0 && index > fields.indexOf("k") && field.compareTo("U") < 0;
    return mayBeVector ? List.of(1, 3) : List.of(1);
  }

  private static int knownWidth(String field) {
    return SCALAR.matcher(field).matches()
        ? 1
        : VECTOR.matcher(field).matches() ? 3 : SYMMETRIC.matcher(field).matches() ? 6 : 0;
  }
}
