package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.steady.SiteLimits;
import org.windtck.engine.internal.turbulence.criteria.Criteria;
import org.windtck.engine.internal.turbulence.loadcase.Completeness;
import org.windtck.engine.internal.turbulence.settings.Profile;

class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** What the distribution holds of the checkout. A link to anything else would break there. */
  private static final List<Path> SHIPPED =
      Stream.of("README.md", "docs", "examples").map(ROOT::resolve).toList();

  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkAnchorAndImageResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    List<Path> reached = new ArrayList<>(List.of(SHIPPED.get(0)));
    for (Path page : pages()) {
      assertThat(anchors(page)).as("the headings of %s", page).doesNotHaveDuplicates();
      for (var link : LINK.matcher(prose(page)).results().toList()) {
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        if (!Files.exists(target)
            || SHIPPED.stream().noneMatch(target::startsWith)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(ROOT.relativize(page) + ": " + link.group());
        } else if (page.equals(SHIPPED.get(0))) {
          reached.add(target);
        }
      }
    }
    assertThat(broken).isEmpty();
    assertThat(pages())
        .filteredOn(page -> page.startsWith(ROOT.resolve("docs")))
        .as("the pages that the README must list")
        .isNotEmpty()
        .isSubsetOf(reached);
  }

  @Test
  void theReferenceNamesEveryCriterionAndProfile() throws IOException {
    String reference = prose(ROOT.resolve("docs/reference/criteria.md"));
    List<String> named =
        Stream.concat(
                Pattern.compile("`([^`]+)`").matcher(reference).results().map(id -> id.group(1)),
                HEADING
                    .matcher(reference)
                    .results()
                    .flatMap(heading -> Stream.of(heading.group(1).split(", "))))
            .toList();
    assertThat(named)
        .containsAll(Profile.BUILT_IN)
        .containsAll(Criteria.USUAL_IDS)
        .containsAll(Stream.of(Discrepancy.values()).map(Discrepancy::id).toList())
        .contains(Check.CONTRACT, Check.CLAIM, Check.DRIFT, Completeness.CHECK.criterion())
        .contains(SiteLimits.WBIAS, SiteLimits.WRMSE)
        .contains("clock", "extreme-agreement", "extreme-speed");
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path top : SHIPPED) {
      try (Stream<Path> files = Files.walk(top)) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    return pages;
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }

  /** Makes anchors of the headings as GitHub does. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }
}
