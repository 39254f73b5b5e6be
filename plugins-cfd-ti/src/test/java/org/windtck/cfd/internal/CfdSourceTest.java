package org.windtck.cfd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.windtck.cfd.internal.ReferenceScoresTest.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.api.SteadyFlow;
import org.windtck.formats.internal.openfoam.FoamField;

class CfdSourceTest {
  private static final Sensor MAST = new Sensor("M1", 0, 0, 10);
  @TempDir Path model;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(model.resolve(name).getParent());
    return Files.writeString(model.resolve(name), text.replace('~', '\n'));
  }

  private void probe(String name, double z, double lastEnergy) throws IOException {
    String header = "# Probe 0 (0 0 " + z + ")~# Probe 1 (900 0 10)~";
    write(
        name + "/postProcessing/p/0/U",
        header + "95 (3 4 0) (-1e+300 -1e+300 -1e+300)~100 (3 4 0) (-1e+300 -1e+300 -1e+300)~");
    write(name + "/postProcessing/p/0/k", header + "95 1 -1e+300~100 " + lastEnergy + " -1e+300~");
  }

  private static double energy(CfdSource source, Sensor sensor, double direction) {
    return source
        .flowAt(sensor, direction)
        .orElseThrow(() -> new AssertionError(source.gapReason(sensor, direction)))
        .kineticEnergy()
        .orElseThrow();
  }

  @Test
  void namesEachKindOfGapAndWarnsOfDrift() throws IOException {
    probe("dir_360", 10, 1.2);
    CfdSource source = source(model);
    assertThat(energy(source, MAST, 0)).isEqualTo(1.2);
    assertThat(source.gapReason(MAST, 30)).contains("no run for this direction, only for 0°");
    assertThat(source.gapReason(new Sensor("far", 900, 0, 10), 0)).contains("outside the mesh");
    assertThat(source.gapReason(new Sensor("off", 3, 4, 10), 0)).contains("5 m away");
    assertThat(source.notes())
        .anyMatch(note -> note.contains("have not settled") && note.contains("16.67 %"));
  }

  @Test
  void findsProbesOverTerrainByGroundOrName() throws IOException {
    probe("22p5", 110, 1);
    Path terrain = write("terrain.xyz", "-10 -10 95~10 -10 105~-10 30 95~10 30 105~");
    assertThat(source(model).gapReason(MAST, 22.5)).contains("100 m higher", "'terrain'");
    assertThat(energy(source(model, "ground", 100), MAST, 22.5)).isOne();
    assertThat(energy(source(model, "terrain", terrain.toString()), MAST, 22.5)).isOne();
    assertThat(energy(source(model, "probe-names", List.of("m1", "far")), MAST, 22.5)).isOne();
  }

  @Test
  void casesAreNamedOrMapped() throws IOException {
    probe("run2_b7", 10, 1);
    assertThatThrownBy(() -> source(model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'cases'");
    assertThat(energy(source(model, "cases", Map.of(270, "run2_b7")), MAST, 270)).isOne();
  }

  @Test
  void linesWithOneCoordinateMatchTheirMastByName() throws IOException {
    write("270/postProcessing/s/9/M1.csv", "z,U_x,U_y,U_z,k~100,3,4,0,1~120,3,4,0,2~");
    CfdSource source = source(model, "ground", "line-start");
    assertThat(energy(source, new Sensor("M1Z05", 7, 7, 5), 270)).isEqualTo(1.25);
    assertThat(source.gapReason(new Sensor("M10", 7, 7, 5), 270)).contains("has its name");
    assertThat(source.gapReason(new Sensor("M1", 7, 7, 30), 270)).contains("10 m lower");
  }

  @Test
  void asksWhatABareCoordinateMeansWhereThatMatters() throws IOException {
    write("270/postProcessing/s/9/M1_k_U.xy", "0 1 0 0 0~20 2 3 4 0~120 7 3 4 0~");
    write("270/postProcessing/forces/9/force.dat", "# Time x~9 1~");
    CfdSource level = source(model);
    assertThat(energy(level, MAST, 270)).isEqualTo(1.5);
    assertThat(level.notes())
        .contains("Found and not used: postProcessing/forces/9/force.dat (270°).");
    assertThatThrownBy(() -> energy(source(model, "ground", 100), MAST, 270))
        .hasMessageContaining("-O axis=distance");
    assertThat(energy(source(model, "ground", 100, "axis", "distance"), MAST, 270)).isEqualTo(1.5);
    assertThat(energy(source(model, "ground", 100, "axis", "z"), MAST, 270)).isEqualTo(6.5);
  }

  @Test
  void cloudsAreNotInterpolated() throws IOException {
    write(
        "270/postProcessing/s/9/c.csv",
        "x,y,z,U_x,U_y,U_z,k~-50,0,10,3,4,0,1~50,0,10,3,4,0,2~50,80,10,3,4,0,2~");
    assertThat(source(model).gapReason(MAST, 270)).contains("50 m away");
  }

  @Test
  void tablesMatchByNameAndHeightAndMayStateIntensity() throws IOException {
    CfdSource source =
        source(write("t.csv", "mast;height;direction;TI (%)~M1;10;270;12,5~M1;20;270;10~"));
    assertThat(source.flowAt(new Sensor("M1 at 20 m", 5, 5, 20), 270).orElseThrow().intensity())
        .hasValue(0.1);
    assertThat(source.flowAt(new Sensor("M1", 5, 5, 15), 270)).isEmpty();
  }

  @Test
  void fieldsOnATurnedSlopingMeshAreExactForALogProfile() {
    DoubleStream.Builder cells = DoubleStream.builder();
    DoubleStream.Builder energies = DoubleStream.builder();
    for (int i = 0; i < 1000; i++) {
      double x = 40 * (i % 10 - 4.5) - 30 * (i / 10 % 10 - 4.5);
      double y = 30 * (i % 10 - 4.5) + 40 * (i / 10 % 10 - 4.5);
      double height = 0.3 * Math.pow(1.8, i / 100);
      cells.add(x).add(y).add(100 + 0.3 * x + height);
      energies.add(9 + 0.01 * x - 0.005 * y + Math.log(height));
    }
    FieldSampler fields =
        new FieldSampler(
            new FoamField(3, false, cells.build().toArray(), Map.of()),
            new FoamField(3, true, new double[] {3, 4, 1}, Map.of()),
            new FoamField(1, false, energies.build().toArray(), Map.of()),
            (x, y) -> 100 + 0.3 * x);
    assertThat(
            fields
                .at(new Sensor("", 13, -21, 2))
                .flow()
                .orElseThrow()
                .kineticEnergy()
                .orElseThrow())
        .isCloseTo(9.235 + Math.log(2), within(1e-5));
    assertThat(fields.at(new Sensor("", 900, 0, 2)).gap()).contains("outside the mesh");
    assertThat(fields.at(new Sensor("", 0, 0, 500)).gap()).contains("outside the mesh");
    assertThat(fields.at(new Sensor("", 0, 0, 0.1)).gap()).contains("below the first cell");
    List<Sensor> places =
        IntStream.range(0, 400)
            .mapToObj(i -> new Sensor("", 35 * (i % 20 - 10), 35 * (i / 20 - 10), 2))
            .toList();
    assertThat(fields.over(places).stream().map(flow -> flow.map(SteadyFlow::kineticEnergy)))
        .contains(Optional.empty())
        .anyMatch(Optional::isPresent)
        .containsExactlyElementsOf(
            places.stream()
                .map(place -> fields.at(place).flow().map(SteadyFlow::kineticEnergy))
                .toList());
  }

  @Test
  void aSurfaceThatFollowsTheGroundGivesAMapBesideProbes() throws IOException {
    probe("270", 10, 1);
    assertThat(source(model).mapCorners(270)).isEmpty();
    assertThat(source(model).mapGapReason(270)).contains("only probes");
    write(
        "270/postProcessing/s/9/U_hub.raw",
        "# U POINT_DATA 4~# x y z U_x U_y U_z~0 0 50 3 4 0~100 0 80 3 4 0~0 100 50 3 4 0~100 100 80 3 4 0~");
    write(
        "270/postProcessing/s/9/k_hub.raw",
        "# k POINT_DATA 4~# x y z k~0 0 50 1~100 0 80 2~0 100 50 1~100 100 80 2~");
    assertThat(source(model).mapCorners(270)).isEmpty();
    assertThat(source(model).mapGapReason(270)).contains("one height above ground");
    CfdSource source =
        source(
            model,
            "terrain",
            write("terrain.xyz", "0 0 0~100 0 30~0 100 0~100 100 30~").toString());
    assertThat(source.mapCorners(270).get(1).z()).isCloseTo(50, within(1e-6));
    List<Optional<SteadyFlow>> flows =
        source.mapFlows(List.of(new Sensor("", 25, 40, 50), new Sensor("", 125, 40, 50)), 270);
    assertThat(flows.get(0).orElseThrow().kineticEnergy().orElseThrow())
        .isCloseTo(1.25, within(1e-6));
    assertThat(flows.get(1)).isEmpty();
  }

  @Test
  void aTableGivesADirectionOnlyWithBothComponents() throws IOException {
    assertThat(
            source(write("a.csv", "mast,direction,speed,k~M1,0,5,1~"))
                .flowAt(MAST, 0)
                .orElseThrow()
                .direction())
        .isEmpty();
    assertThat(
            source(write("b.csv", "mast,direction,ux,uy,ti~M1,0,5,-5,0.1~"))
                .flowAt(MAST, 0)
                .orElseThrow()
                .direction())
        .hasValue(315);
  }
}
