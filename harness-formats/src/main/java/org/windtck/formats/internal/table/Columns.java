package org.windtck.formats.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.windtck.api.InputException;

/** The columns of a table, found by name whatever the letter case, spacing and punctuation. */
public final class Columns {
  private static final int MOST_LISTED = 40;

  private final Path file;
  private final long line;
  private final List<Column> all;

  private final List<CellSample> samples;
  private final List<String> statedTime;

  Columns(
      Path file, long line, List<Column> all, List<CellSample> samples, List<String> statedTime) {
    this.samples = samples;
    this.statedTime = statedTime;
    this.file = file;
    this.line = line;
    this.all = List.copyOf(all);
  }

  /** Returns the columns in the file's order. */
  public List<Column> all() {
    return all;
  }

  /** Returns the columns that hold a row's time, as stated or recognised; possibly none. */
  public List<Column> time() {
    return statedTime.isEmpty()
        ? TimeColumns.of(this)
        : statedTime.stream().map(this::named).toList();
  }

  /** Returns what a column holds in the first rows. */
  public CellSample sample(Column column) {
    return samples.isEmpty() ? CellSample.EMPTY : samples.get(column.index());
  }

  /** Finds the column that a term names, by the rules of {@link #find(String...)}. */
  public Optional<Column> find(Term term) {
    return find(term.spellings().toArray(String[]::new));
  }

  /** Finds the column that a term names; of two with one name, the first. */
  public Optional<Column> first(Term term) {
    List<Column> named = all.stream().filter(column -> term.matches(column.name())).toList();
    return term.spellings().stream()
        .map(Column::key)
        .flatMap(key -> named.stream().filter(column -> column.key().equals(key)))
        .findFirst();
  }

  /** Says whether the table has a header. */
  public boolean areNamed() {
    return all.stream().anyMatch(column -> !column.heading().isEmpty());
  }

  /**
   * Finds the column with the first of these names that the table has.
   *
   * @throws InputException if two columns have that name
   */
  public Optional<Column> find(String... synonyms) {
    for (String synonym : synonyms) {
      String key = Column.key(synonym);
      List<Column> found = all.stream().filter(c -> !key.isEmpty() && c.key().equals(key)).toList();
      if (found.size() > 1) {
        throw error(
            "columns "
                + (found.get(0).index() + 1)
                + " and "
                + (found.get(1).index() + 1)
                + " are both called '"
                + synonym
                + "'; rename one");
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** Finds the column that a user named in an option: by heading, by name or by number from 1. */
  public Column named(String name) {
    return all.stream()
        .filter(column -> column.heading().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> find(name))
        .or(() -> all.stream().filter(c -> name.equals(String.valueOf(c.index() + 1))).findFirst())
        .orElseThrow(() -> absent("column '" + name + "'", ""));
  }

  /**
   * Returns what a column's values are multiplied by to get the quantity's own unit; 1 if the
   * column states none.
   *
   * @throws InputException if it states a unit that the quantity does not have
   */
  public double factor(Column column, Quantity quantity) {
    if (!column.hasUnit()) {
      return 1;
    }
    return quantity
        .factor(column.unit())
        .orElseThrow(
            () -> error(column + " is in '" + column.unit() + "', which " + quantity.refusal()));
  }

  /** Makes the exception for something that the header lacks; the remedy may be empty. */
  public InputException absent(String what, String remedy) {
    String names =
        all.stream()
            .limit(MOST_LISTED)
            .map(c -> TableReader.quote(c.heading()))
            .collect(Collectors.joining(", "));
    return error(
        "found no "
            + what
            + (areNamed()
                ? " among " + names + (all.size() > MOST_LISTED ? " and more" : "")
                : ", since no header was recognised (the options 'header-line' and 'delimiter' say where and how it is written)")
            + (remedy.isEmpty() ? "" : "; " + remedy));
  }

  /** Makes the exception for a fault in the header. */
  public InputException error(String problem) {
    return InputException.of(file, line, problem);
  }
}
