package org.windtck.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.windtck.api.InputFile;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.reports.internal.markup.Markup;

/** Tells on the first page who a source is and what wind it was judged on. */
final class SourceSection {
  private static final int MOST_INPUTS = 200;

  private SourceSection() {}

  static void write(SourceReport source, Markup out) {
    SourceInfo info = source.info();
    out.element("h3", source.name()).open("dl");
    String description = info.description().isEmpty() ? "" : ". " + info.description();
    Parts.fact("Source", info.id() + " (" + source.kind() + ")" + description, out);
    Parts.fact("Vendor and version", info.vendor() + ", " + info.version(), out);
    Parts.fact("Profile", source.profile(), out);
    if (!source.scope().standard().isEmpty()) {
      Parts.fact("Standard", source.scope().standard(), out);
    }
    if (!source.scope().notJudged().isEmpty()) {
      listed("Not judged", source.scope().notJudged(), out);
    }
    if (!source.conditions().isEmpty()) {
      out.element("dt", "Conditions").open("dd");
      conditions(source.conditions(), out);
      out.close();
    }
    if (!source.dropped().isEmpty()) {
      List<String> lines = new ArrayList<>();
      new TreeMap<>(source.dropped())
          .forEach((reason, count) -> lines.add(NumberText.count(count, "record") + ": " + reason));
      listed("Dropped", lines, out);
    }
    if (!source.notes().isEmpty()) {
      listed("Notes", source.notes(), out);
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
    for (ConditionReport condition : conditions) {
      out.open("tr").element("td", condition.condition().label());
      out.element("td", condition.sampling());
      if (seeded) {
        out.element("td", seeds(condition.seeds()));
      }
      Parts.number(String.valueOf(condition.records()), out);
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
    out.text(NumberText.count(inputs.size(), "file") + ", with SHA-256");
    if (inputs.size() > MOST_INPUTS) {
      out.text(". The first " + MOST_INPUTS + " follow; certificate.json lists all.");
    }
    out.open("ul", "class", "wt-inputs", "tabindex", 0);
    for (InputFile input : inputs.subList(0, Math.min(inputs.size(), MOST_INPUTS))) {
      out.open("li").text(input.path() + " ").element("code", input.sha256()).close();
    }
    out.close().close();
  }
}
