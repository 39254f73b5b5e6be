package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.api.InputException;

/** The lines of an input file of OpenFAST's family: a value and its name, in either order. */
final class NamedValues {
  private static final Pattern TWO_WORDS =
      Pattern.compile("(\"[^\"]*+\"|'[^']*+'|[^\\h!#%]\\H*?),?\\h+([A-Za-z][\\w()]*+)?.*");

  private final Path file;
  private final Map<String, TextLine> values = new HashMap<>();

  /** Where a name comes twice, the first counts. */
  NamedValues(Path file, List<TextLine> lines) {
    this.file = file;
    for (TextLine line : lines) {
      Matcher words = TWO_WORDS.matcher(line.text());
      if (words.matches()) {
        values.putIfAbsent(plain(words.group(1)), line.rest().firstValue());
        if (words.group(2) != null) {
          values.putIfAbsent(plain(words.group(2)), line.with(words.group(1)));
        }
      }
    }
  }

  private static String plain(String name) {
    return name.replace("(", "").replace(")", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the value, without quotes, of the first of some names that the file has. */
  Optional<TextLine> find(String... names) {
    return Stream.of(names)
        .map(name -> values.get(plain(name)))
        .filter(Objects::nonNull)
        .findFirst()
        .map(line -> line.with(line.unquoted()));
  }

  TextLine required(String... names) {
    return find(names).orElseThrow(() -> InputException.of(file, "lacks a line for " + names[0]));
  }

  double number(String... names) {
    return required(names).value(names[0]);
  }

  List<Double> numbers(String... names) {
    return Stream.of(names).map(this::number).toList();
  }

  /** Returns those of some names whose value is a number other than 0. */
  List<String> notZero(String... names) {
    return Stream.of(names).filter(name -> find(name).isPresent() && number(name) != 0).toList();
  }
}
