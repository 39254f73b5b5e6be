package org.windtck.recorded.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Point;
import org.windtck.api.WindRequest;

class PlaceholdersTest {
  private final Placeholders placeholders =
      new Placeholders(
          WindRequest.of(11, 90, 1.939)
              .withPoints(Point.grid(3, 5, 40, 60, 90))
              .withSeed(2147483647));

  @ParameterizedTest
  @CsvSource({
    "${speed} ${height} ${seed}, 11 90 2147483647",
    "${sigma} ${ti} ${ti-percent}, 1.939 0.1762727273 17.62727273",
    "${duration} ${time-step} ${samples} ${dx}, 600 0.2 3000 2.2",
    "${ny} ${dy} ${grid-width}, 3 20 40",
    "${nz} ${dz} ${grid-height}, 5 15 60",
    "$${HOME} {seed} $seed, ${HOME} {seed} $seed"
  })
  void fills(String text, String filled) {
    assertThat(placeholders.fault(text)).isEmpty();
    assertThat(placeholders.fill(text)).isEqualTo(filled);
  }
}
