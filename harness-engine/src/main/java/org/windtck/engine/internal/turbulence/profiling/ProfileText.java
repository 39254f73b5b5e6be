package org.windtck.engine.internal.turbulence.profiling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.api.Stability;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.settings.Profile;

/** Writes a site's profile file. */
public final class ProfileText {
  private static final double HALF_BIN = 1;

  /** Measurements speak for heights within this share of their own. */
  private static final double HEIGHT_REACH = 0.1;

  /** A bin with this many records has narrow enough limits to be tested by default. */
  private static final int WELL_KNOWN = 100;

  private ProfileText() {}

  /**
   * Returns the YAML for a file.
   *
   * @param source the id of the source that the cells come from
   * @param tested those of them that may be a generator's default
   * @param stability what the records were selected for
   */
  public static String of(
      Path file,
      String source,
      List<SiteCell> cells,
      List<SiteCell> tested,
      Optional<Stability> stability) {
    String stem =
        String.valueOf(file.getFileName())
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^\\p{L}\\p{N}._-]+", "-");
    String id = stem.isEmpty() || Profile.BUILT_IN.contains(stem) ? "site-" + stem : stem;
    int records = cells.stream().mapToInt(SiteCell::records).sum();
    double top = cells.stream().mapToDouble(SiteCell::height).max().orElseThrow();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# Made by `windtck profile`. Each limit is the usual tolerance beyond the 95 % interval of the records.",
                "format: 1",
                "id: '" + id + "'",
                "title: Wind of " + records + " ten-minute records (source " + source + ")",
                "origin: The site's records with their sampling error, and WindTCK's tolerance",
                "# Where a generator is tested, unless the plan says.",
                "speeds: "
                    + usualSpeeds(tested.stream().filter(cell -> cell.height() == top).toList()),
                "hub-heights: [" + NumberText.exact(top) + "]",
                "criteria:",
                "  mean-speed: 2%"));
    stability.ifPresent(kept -> lines.add(Stability.KEY + ": " + kept.id()));
    lines.add("measured:");
    cells.forEach(cell -> add(cell, lines));
    return String.join("\n", lines) + "\n";
  }

  /** Returns the lowest, middle and highest of the speeds that matter and are well known. */
  private static List<String> usualSpeeds(List<SiteCell> cells) {
    List<SiteCell> chosen =
        SiteCell.preferring(
            SiteCell.preferring(cells, cell -> cell.speed() > SiteCell.CUT_IN),
            cell -> cell.records() >= WELL_KNOWN);
    return IntStream.of(0, chosen.size() / 2, chosen.size() - 1)
        .distinct()
        .mapToObj(index -> NumberText.exact(chosen.get(index).speed()))
        .toList();
  }

  private static void add(SiteCell cell, List<String> lines) {
    double reach = Math.min(HALF_BIN, cell.speed());
    lines.add("  # " + cell.records() + " records");
    lines.add("  - speeds: " + pair(cell.speed() - reach, cell.speed() + reach));
    lines.add(
        "    hub-heights: "
            + pair((1 - HEIGHT_REACH) * cell.height(), (1 + HEIGHT_REACH) * cell.height()));
    if (cell.intensity() > 0) {
      lines.add("    intensity: " + NumberText.of(cell.intensity()));
    }
    addGroup("model", cell.model(), lines);
    addGroup("criteria", cell.criteria(), lines);
  }

  private static void addGroup(String name, Map<String, String> keys, List<String> lines) {
    if (!keys.isEmpty()) {
      lines.add("    " + name + ":");
      keys.forEach((key, value) -> lines.add("      " + key + ": " + value));
    }
  }

  private static String pair(double low, double high) {
    return "[" + NumberText.exact(low) + ", " + NumberText.exact(high) + "]";
  }
}
