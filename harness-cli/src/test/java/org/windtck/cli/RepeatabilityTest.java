package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("It changes the default locale and time zone.")
class RepeatabilityTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"kaimal, iec-kaimal", "mann, iec-mann"})
  void threadsLocaleAndTimeZoneChangeNothing(String source, String profile) throws IOException {
    List<String> expected = outcome(source, profile, 1, Locale.US);
    assertThat(outcome(source, profile, 2, Locale.GERMANY)).isEqualTo(expected);
    assertThat(outcome(source, profile, 2, Locale.forLanguageTag("tr-TR"))).isEqualTo(expected);
  }

  private List<String> outcome(String source, String profile, int threads, Locale locale)
      throws IOException {
    Locale usual = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Locale.setDefault(locale);
    TimeZone.setDefault(TimeZone.getTimeZone(threads == 1 ? "UTC" : "Asia/Istanbul"));
    try {
      Cli run =
          Cli.certify(
              scratch,
              source,
              "--profile",
              profile,
              "--speed",
              6.5,
              "--records",
              10,
              "--threads",
              threads,
              "--all");
      return List.of(
          ((ObjectNode) run.certificate()).remove(List.of("times", "plan")).toString(),
          Files.readString(run.folder().resolve("results.csv")),
          run.out());
    } finally {
      Locale.setDefault(usual);
      TimeZone.setDefault(zone);
    }
  }
}
