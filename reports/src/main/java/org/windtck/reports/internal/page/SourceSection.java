package org.windtck.reports.internal.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.InputFile;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.reports.internal.markup.Markup;

/** Tells on the first page who a source is and what wind it was judged on. */
final class SourceSection {
  private static final int MOST_INPUTS = 5000;

  /** The hashes of up to this many inputs are printed. */
  private static final int FEW_INPUTS = 6;

  private static final int FEW_CONDITIONS = 14;

  private SourceSection() {}

  static void write(List<SourceReport> sources, Markup out) {
    Set<String> told = new HashSet<>();
    for (SourceReport source : sources) {
      List<String> notes = new ArrayList<>(source.notes());
      notes.removeIf(
          note ->
              told.contains(note)
                  && sources.stream().allMatch(each -> each.notes().contains(note)));
      if (notes.size() < source.notes().size()) {
        notes.add("The notes that all sources share stand under " + sources.get(0).name() + ".");
      }
      told.addAll(source.notes());
      write(source, notes, out);
    }
  }

  private static void write(SourceReport source, List<String> notes, Markup out) {
    SourceInfo info = source.info();
    out.element("h3", source.name()).open("dl");
    String description = info.description().isEmpty() ? "" : ". " + info.description();
    Parts.fact("Source", info.id() + " (" + source.kind() + ")" + description, out);
    // WindTCK did not make the files that it reads.
    boolean read =
        info.vendor().equals("WindTCK")
            && !source.inputs().isEmpty()
            && !source.kind().equals("synthetic");
    Parts.fact(read ? "Read by" : "Vendor and version", info.vendor() + ", " + info.version(), out);
    Parts.fact("Profile", source.profile(), out);
    if (!source.scope().standard().isEmpty()) {
      Parts.fact("Standard", source.scope().standard(), out);
    }

    if (!source.conditions().isEmpty()) {
      out.element("dt", "Conditions").open("dd");
      boolean many = source.conditions().size() > FEW_CONDITIONS;
      if (many) {
        out.open("details", "class", "wt-unfold wt-more")
            .element("summary", NumberText.count(source.conditions().size(), "condition"));
      }
      conditions(source.conditions(), out);
      if (many) {
        out.close();
      }
      out.close();
    }
    if (!source.dropped().isEmpty()) {
      List<String> lines = new ArrayList<>();
      new TreeMap<>(source.dropped())
          .forEach((reason, count) -> lines.add(NumberText.count(count, "record") + ": " + reason));
      listed("Dropped", lines, out);
    }
    if (!notes.isEmpty()) {
      listed("Notes", notes, out);
    }
    if (!source.inputs().isEmpty()) {
      inputs(source.inputs(), out);
    }
    out.close();
  }

  private static void listed(String label, List<String> lines, Markup out) {
    out.element("dt", label).open("dd");
    Parts.list(lines, out);
    out.close();
  }

  private static void conditions(List<ConditionReport> conditions, Markup out) {
    boolean seeded = conditions.stream().anyMatch(condition -> !condition.seeds().isEmpty());
    Parts.openTable(
        out,
        seeded ? List.of("Condition", "Sampling", "Seeds") : List.of("Condition", "Sampling"),
        List.of("Records"));
    // Speeds that were sampled alike share a row.
    for (List<ConditionReport> alike :
        conditions.stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        List.of(
                            each.condition().labelOfSet(),
                            each.condition().speed() == null,
                            each.sampling(),
                            seeds(each.seeds())),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      ConditionReport first = alike.get(0);
      out.open("tr")
          .element(
              "td",
              alike.size() == 1
                  ? first.condition().label()
                  : alike.stream()
                          .flatMap(each -> Stream.ofNullable(each.condition().speed()))
                          .map(NumberText::exact)
                          .collect(Collectors.joining(", "))
                      + " m/s, "
                      + first.condition().labelOfSet());
      out.element("td", first.sampling());
      if (seeded) {
        out.element("td", seeds(first.seeds()));
      }
      List<String> counts = alike.stream().map(each -> String.valueOf(each.records())).toList();
      out.element(
          "td",
          counts.size() > 1 && counts.stream().distinct().count() == 1
              ? counts.get(0) + " each"
              : String.join(", ", counts),
          "class",
          "wt-records");
      out.close();
    }
    out.close().close();
  }

  private static String seeds(List<Long> seeds) {
    if (seeds.size() <= 2) {
      return seeds.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
    long first = seeds.get(0);
    return IntStream.range(0, seeds.size()).allMatch(i -> seeds.get(i) == first + i)
        ? first + " to " + seeds.get(seeds.size() - 1)
        : first + ", " + seeds.get(1) + ", …";
  }

  private static void inputs(List<InputFile> inputs, Markup out) {
    out.element("dt", "Inputs").open("dd");
    boolean few = inputs.size() <= FEW_INPUTS;
    out.open("details", "class", few ? "wt-unfold" : "").open("summary");
    out.text(NumberText.count(inputs.size(), "file") + ", with SHA-256");
    out.element("span", few ? "" : " in certificate.json", "class", "wt-paper").close();
    if (inputs.size() > MOST_INPUTS) {
      out.text("The first " + MOST_INPUTS + " follow; certificate.json lists all.");
    }
    out.open("ul", "class", "wt-inputs", "tabindex", 0);
    for (InputFile input : inputs.subList(0, Math.min(inputs.size(), MOST_INPUTS))) {
      out.open("li").text(input.path() + " ").element("code", input.sha256()).close();
    }
    out.close().close().close();
  }
}
