package org.windtck.analysis.internal.lidar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.windtck.api.InputException;

class RetrievalTest {
  @Test
  void beamsAlongTheAxesMeasureTheComponents() {
    Beams beams = new Beams(new double[] {0, 270, 0}, new double[] {0, 0, 90});
    assertThat(beams.conditionNumber()).isCloseTo(1, within(1e-12));
    assertThat(beams.retrieve(new double[] {1, 2, 3}))
        .containsExactly(new double[] {-2, 1, 3}, within(1e-12));
    List<double[]> lidars =
        List.of(new double[] {5, 0, 7}, new double[] {9, 6, 7}, new double[] {5, 6, 0});
    assertThat(beams.meetingPoint(lidars)).containsExactly(new double[] {5, 6, 7}, within(1e-9));
  }

  @Test
  void refusesNearlyCoplanarBeams() {
    // Three beams 120° apart at elevation β have the condition number 1/(√2 tan β).
    Beams beams = new Beams(new double[] {0, 120, 240}, new double[] {2, 2, 2});
    assertThatThrownBy(() -> beams.retrieve(new double[3]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nearly coplanar")
        .hasMessageContaining("20.2");
  }

  @Test
  void probeLengthsSpanThePapersTable() {
    assertThat(Optics.WINDSCANNER.probeLength(40)).isCloseTo(2, within(0.05));
    assertThat(Optics.WINDSCANNER.probeLength(119)).isCloseTo(18, within(0.05));
  }

  @Test
  void visitsKeepTheirOwnTimes() {
    CellSeries cell = new CellSeries(1);
    for (double time : new double[] {0.69, 0.71, 1.7, 2.7, 8.7}) {
      cell.add(time, new double[] {time, 0, 0});
    }
    double[] series = cell.resample(1, 3, 3)[0];
    assertThat(cell.visits()).isEqualTo(4);
    assertThat(Arrays.copyOf(series, 2)).containsExactly(new double[] {1, 2}, within(1e-12));
    assertThat(series[2]).isNaN();
  }
}
