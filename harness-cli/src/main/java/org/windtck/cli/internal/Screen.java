package org.windtck.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** What a command prints, cut down to one screen unless everything is asked for. */
final class Screen {
  /** A usual terminal of 120 × 30, less the command's own line and the next prompt. */
  private static final int COLUMNS = 120;

  private static final int ROWS = 28;

  private final boolean all;
  private final List<Block> blocks = new ArrayList<>();

  /** Where room is short, the first of these is cut first. */
  enum Need {
    EXTRA,
    USEFUL,
    IMPORTANT
  }

  /** Entries of one kind between fixed lines; those at the end give way to a count. */
  private static final class Block {
    final Need need;
    final List<String> head;
    final List<String> entries;
    final String noun;
    final List<String> foot;
    int shown;

    Block(Need need, List<String> head, List<String> entries, String noun, List<String> foot) {
      this.need = need;
      this.head = head;
      this.entries = entries;
      this.noun = noun;
      this.foot = foot;
      this.shown = entries.size();
    }

    Stream<String> lines() {
      int cut = entries.size() - shown;
      // The count of one short line would take as much room as the line.
      if (cut == 1
          && shown > 0
          && entries.get(shown).length() <= COLUMNS
          && !entries.get(shown).contains("\n")) {
        cut = 0;
      }
      if (shown == 0 && cut > 0) {
        return Stream.empty();
      }
      return Stream.of(
              head,
              entries.subList(0, entries.size() - cut),
              cut == 0
                  ? List.<String>of()
                  : List.of("and " + NumberText.count(cut, "more " + noun) + "; --all lists them"),
              foot)
          .flatMap(List::stream);
    }
  }

  Screen(boolean all) {
    this.all = all;
  }

  boolean showsAll() {
    return all;
  }

  /** Adds lines that are never cut. */
  Screen say(String... lines) {
    blocks.add(new Block(Need.IMPORTANT, List.of(lines), List.of(), "", List.of()));
    return this;
  }

  /** Adds entries, each of which may have several lines; the noun names one of them. */
  Screen list(Need need, List<String> entries, String noun) {
    blocks.add(new Block(need, List.of(), entries, noun, List.of()));
    return this;
  }

  /** Adds aligned rows, the first of which is their header. */
  Screen rows(Need need, List<List<String>> rows) {
    return rows(need, List.of(), rows, List.of());
  }

  /** Adds a table with its title and caption. */
  Screen table(Need need, Table table) {
    return rows(
        need,
        List.of(table.title()),
        Stream.concat(Stream.of(table.header()), table.rows().stream()).toList(),
        table.caption().lines().toList());
  }

  private Screen rows(
      Need need, List<String> title, List<List<String>> rows, List<String> caption) {
    List<String> lines = Terminal.aligned(rows);
    blocks.add(
        new Block(
            need,
            Stream.concat(title.stream(), Stream.of(lines.get(0))).toList(),
            lines.subList(1, lines.size()),
            "row",
            Stream.concat(caption.stream(), Stream.of("")).toList()));
    return this;
  }

  void print(PrintWriter out) {
    if (!all) {
      fit();
    }
    lines().forEach(out::println);
  }

  /** An extra is shown whole or not at all; of the others, the longest gives way first. */
  private void fit() {
    blocks.forEach(block -> block.shown = Math.min(block.shown, ROWS));
    for (Need need : Need.values()) {
      while (lines().mapToInt(line -> 1 + Math.max(0, line.length() - 1) / COLUMNS).sum() > ROWS) {
        Optional<Block> longest =
            blocks.stream()
                .filter(block -> block.need == need && block.shown > (need == Need.EXTRA ? 0 : 1))
                .max(Comparator.comparingInt(block -> block.shown));
        if (longest.isEmpty()) {
          break;
        }
        longest.get().shown = need == Need.EXTRA ? 0 : longest.get().shown - 1;
      }
    }
  }

  private Stream<String> lines() {
    return blocks.stream()
        .flatMap(Block::lines)
        .map(Terminal::plain)
        .flatMap(text -> Stream.of(text.split("\n", -1)));
  }
}
