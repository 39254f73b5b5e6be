package org.windtck.formats.internal.openfoam;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.testing.internal.TextFuzzer;

/** Every file holds U = (8, 6, 0) and k = 0.5 at (1, 1, 40), as a point or as a face's centre. */
class SurfaceTest {
  private static final String HEAD = "# vtk DataFile Version 2.0~cut~";
  private static final String FACE =
      HEAD
          + "ASCII~DATASET POLYDATA~POINTS 3 float~0 0 40 3 0 40 0 3 40~POLYGONS 1 4~3 0 1 2~CELL_DATA 1~";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = Files.createDirectories(folder.resolve("500")).resolve(name);
    return Files.writeString(file, text.replace('~', '\n'), StandardCharsets.ISO_8859_1);
  }

  private static void assertThePoint(List<SampledSet> sets) {
    assertThat(sets)
        .singleElement()
        .satisfies(
            set ->
                assertThat(set.points())
                    .containsExactly(new FlowPoint(new Sensor("cut", 1, 1, 40), 8, 6, 0.5, false)));
  }

  @Test
  void readsRawSurfaces() throws IOException {
    write("U_cut.raw", "# U  FACE_DATA 1~#  x  y  z  U_x  U_y  U_z~1 1 40 8 6 0~");
    write("k_cut.raw", "# k  FACE_DATA 1~#  x  y  z  k~1 1 40 0.5~");
    assertThePoint(SampledSet.readSurfaces(folder));
    assertThat(SampledSet.read(folder)).isEmpty();
  }

  @Test
  void readsVtkTextWithAFileForEachField() throws IOException {
    write("U_cut.vtk", FACE + "FIELD attributes 1~U 3 1 float~8 6 0~");
    write("k_cut.vtk", FACE + "SCALARS k float~LOOKUP_TABLE default~0.5~");
    assertThePoint(SampledSet.readSurfaces(folder));
  }

  @Test
  void readsBinaryVtk() throws IOException {
    Path file = write("cut.vtk", HEAD + "BINARY~DATASET POLYDATA~POINTS 1 float~");
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    rest.writeBytes(floats(ByteOrder.BIG_ENDIAN, 1, 1, 40));
    rest.writeBytes(
        "\nPOINT_DATA 1\nFIELD FieldData 2\nk 1 1 float\n".getBytes(StandardCharsets.UTF_8));
    rest.writeBytes(floats(ByteOrder.BIG_ENDIAN, 0.5f));
    rest.writeBytes("\nU 3 1 float\n".getBytes(StandardCharsets.UTF_8));
    rest.writeBytes(floats(ByteOrder.BIG_ENDIAN, 8, 6, 0));
    Files.write(file, rest.toByteArray(), StandardOpenOption.APPEND);
    assertThePoint(SampledSet.readSurfaces(folder));
  }

  private static byte[] floats(ByteOrder order, float... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(order);
    bytes.asFloatBuffer().put(values);
    return bytes.array();
  }

  private static String xml() {
    byte[] velocity =
        ByteBuffer.allocate(20)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putLong(12)
            .put(floats(ByteOrder.LITTLE_ENDIAN, 8, 6, 0))
            .array();
    return "<?xml version='1.0'?>~<VTKFile type='PolyData' byte_order='LittleEndian' header_type='UInt64'><PolyData><Piece>~"
        + "<Points><DataArray type='Float32' format='ascii'>0 0 40 3 0 40 0 3 40</DataArray></Points>~"
        + "<Polys><DataArray type='Int32' Name='connectivity' format='ascii'>0 1 2</DataArray>~"
        + "<DataArray type='Int32' Name='offsets' format='ascii'>3</DataArray></Polys>~"
        + "<CellData><DataArray type='Float32' Name='k' format='ascii'>0.5</DataArray>~"
        + "<DataArray type='Float32' Name='U' format='binary'>~"
        + Base64.getEncoder().encodeToString(velocity)
        + "~</DataArray></CellData></Piece></PolyData></VTKFile>~";
  }

  @Test
  void readsXmlVtk() throws IOException {
    write("cut.vtp", xml());
    assertThePoint(SampledSet.readSurfaces(folder));
  }

  @ParameterizedTest
  @CsvSource({
    "cut_k_U_turbulenceProperties:R.xy, 0.5 8 6 0 1 0 0 1 0 1",
    "cut_k_nuSgs_U_grad(U).xy, 0.5 2 8 6 0 1 2 3 4 5 6 7 8 9",
    "cut_epsilon_k_p_rgh_U_UMean.xy, 3 0.5 2 8 6 0 7 7 7"
  })
  void findsItsFieldsAmongOthersInASet(String name, String values) throws IOException {
    write(name, "1 1 40 " + values + "~");
    assertThePoint(SampledSet.read(folder));
  }

  @Test
  void survivesFuzzedFiles() throws IOException {
    Path legacy = write("a.vtk", FACE + "FIELD attributes 2~U 3 1 float~8 6 0~k 1 1 float~0.5~");
    TextFuzzer.run(legacy, InputException.class, () -> VtkSurface.read(legacy));
    Path xml = write("a.vtp", xml());
    TextFuzzer.run(xml, InputException.class, () -> VtkSurface.read(xml));
  }
}
