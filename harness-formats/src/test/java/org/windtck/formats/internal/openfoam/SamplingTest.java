package org.windtck.formats.internal.openfoam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Sensor;

class SamplingTest {
  private static final String TWO_PROBES = "# Probe 0 (9 9 9)  # Not Found~# Probe 1 (1 2 3)~";
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        TWO_PROBES + "#  Probe 0 1~#  Time~ @ (-1e+300 -1e+300 -1e+300) @ -1e+300",
        TWO_PROBES + "# Time 0 1~ @ (-1e+37 -1e+37 -1e+37) @ -1e+37",
        TWO_PROBES + "# Time 1~ @ '' @ ''",
        "#  x 9 1~#  y 9 2~#  z 9 3~# Time~ @ (-1e+300 -1e+300 -1e+300) @ -1e+300"
      })
  void readsEachReleasesProbes(String header, String lostVelocity, String lostEnergy)
      throws IOException {
    write("0/U", header + "1 " + lostVelocity + " (3 4 1)~");
    write("0/k", header + "1 " + lostEnergy + " 0.5~");
    List<FlowPoint> points = ProbeOutput.read(folder).orElseThrow().points();
    assertThat(points.get(0).isOutsideMesh()).isTrue();
    assertThat(points.get(1)).isEqualTo(new FlowPoint(new Sensor("", 1, 2, 3), 3, 4, 0.5, false));
  }

  @Test
  void restartsReplaceWhatTheyRepeat() throws IOException {
    String header = "# Probe 0 (1 2 3)~# Time 0~";
    write("0/U", header + "900 (1 0 0)~1100 (99 0 0)~");
    write("0/k", header + "900 1~1100 99~");
    write("900/U", header + "950 (5 0 0)~1000 (5 0 0)~");
    write("900/k", header + "950 1.9~1000 1.9~");
    write("1000/U", header + "1050 (5 0 0)~1060 (5 0");
    write("1000/k", header + "1050 2~1060 3~");
    ProbeOutput probes = ProbeOutput.read(folder).orElseThrow();
    assertThat(probes.time()).isEqualTo(1050);
    assertThat(probes.points().get(0).turbulence()).isEqualTo(2);
    assertThat(probes.drift()[0]).isCloseTo(0.05, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "mast_1.xy @ #  x  y  z  U_x  U_y  U_z  k~0 0 5 3 4 1 0.5~0 0 6 3 4 1 0.6~",
        "mast_1.xy @ #  distance  k  U_x  U_y  U_z~5 0.5 3 4 1~6 0.6 3 4 1~",
        "mast_1.csv @ z,k,U_x,U_y,U_z~5,0.5,3,4,1~6,0.6,3,4,1~",
        "mast_1_k_p_rgh_U.csv @ x,y,z,k,p_rgh,U_0,U_1,U_2~0,0,5,0.5,9,3,4,1~0,0,6,0.6,9,3,4,1~",
        "mast_1_k_U.csv @ u 2,u 1,u 0,K,Z (m)~1,4,3,0.5,5~1,4,3,0.6,6~",
        "mast_1_epsilon_k_p_rgh_U.xy @ 0 0 5 9 0.5 9 3 4 1~0 0 6 9 0.6 9 3 4 1~",
        "mast_1_k_tracer_U.xy @ 5 0.5 9 3 4 1~6 0.6 9 3 4 1~"
      })
  void readsEachReleasesSets(String name, String text) throws IOException {
    write("100/" + name, text);
    write("20/" + name, text.replace("0.5", "7"));
    SampledSet set = SampledSet.read(folder).get(0);
    FlowPoint first = set.points().get(0);
    assertThat(set.name()).isEqualTo("mast_1");
    assertThat(List.of(first.place().z(), first.east(), first.north(), first.turbulence()))
        .containsExactly(5.0, 3.0, 4.0, 0.5);
  }
}
