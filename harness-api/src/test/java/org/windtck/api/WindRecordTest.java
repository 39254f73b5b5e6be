package org.windtck.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WindRecordTest {
  private static final WindRequest REQUEST =
      WindRequest.of(11, 90, 2).withPoints(Point.grid(2, 1, 10, 0, 90));

  @Test
  void arraysAreCopied() {
    double[][] u = {{1, 2, 3}, {4, 5, 6}};
    WindRecord record = WindRecord.of(REQUEST, u);
    u[1][1] = 0;
    assertThat(record.series(Component.U, 1)).containsExactly(4, 5, 6);
    assertThat(record.components()).containsExactly(Component.U);
  }

  @Test
  void transposedOrRaggedArraysAreRefused() {
    assertThatThrownBy(() -> WindRecord.of(REQUEST, new double[3000][2]))
        .hasMessageContaining("the order is [point][step]");
    assertThatThrownBy(
            () -> WindRecord.of(REQUEST, new double[2][5], new double[2][5], new double[2][4]))
        .hasMessageContaining("w has 4 samples");
  }

  @Test
  void gridsRunAlongRowsFromTheLowest() {
    assertThat(Point.grid(2, 2, 10, 40, 90))
        .containsExactly(
            new Point(-5, 70), new Point(5, 70), new Point(-5, 110), new Point(5, 110));
  }
}
