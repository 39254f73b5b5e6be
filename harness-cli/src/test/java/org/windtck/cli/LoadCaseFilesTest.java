package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.testing.internal.Prerequisites;

/** Folders of real TurbSim output, as loads engineers have them. */
class LoadCaseFilesTest {
  @TempDir Path scratch;

  private static Path data(String name) {
    return Prerequisites.data("load-cases/" + name);
  }

  private static List<String> failedFiles(Cli run) {
    return run.certificate()
        .at("/sources/0/files")
        .valueStream()
        .filter(file -> file.get("verdict").asText().equals("fail"))
        .map(file -> Path.of(file.get("path").asText()).getFileName().toString())
        .toList();
  }

  @Test
  void dlc12PassesAsASetWithNoFlags() {
    Cli run = Cli.certify(scratch, data("dlc12"));
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out().lines())
        .hasSizeLessThanOrEqualTo(40)
        .first()
        .asString()
        .contains("passes as a set");
    assertThat(run.result("length-scale").at("/condition/speed").isNull()).isTrue();
    JsonNode source = run.certificate().at("/sources/0");
    assertThat(source.get("standard").asText()).isEqualTo("IEC 61400-1, edition 3");
    assertThat(source.get("notJudged")).isNotEmpty();
    assertThat(source.get("files"))
        .hasSize(66)
        .allSatisfy(
            file -> {
              assertThat(file.get("verdict").asText()).isEqualTo("pass");
              assertThat(file.get("level").asDouble()).isBetween(0.97, 1.03);
              assertThat(file.get("shear").asDouble()).isBetween(0.199, 0.201);
              assertThat(file.get("sha256").asText()).hasSize(64);
            });
  }

  @Test
  void otherWindTypesAndEditionsAreToldApartByTheirClaims() {
    Cli run =
        Cli.certify(scratch, data("dlc13"), data("dlc61"), data("edition-2"), data("percent"));
    assertThat(run.criteria("fail")).isEmpty();
    assertThat(run.out())
        .contains("class IB, ETM", "EWM50", "edition 2", "TI 10.9 %", "nothing wrong was found");
  }

  @Test
  void normalTurbulenceFailsWhereTheExtremeIsOrdered() {
    Cli run =
        Cli.certify(scratch, data("dlc12"), "--class", "IB", "--wind-type", "etm", "--speed", 12);
    assertThat(run.criteria("fail")).contains("claim", "sigma-u");
    assertThat(run.out())
        .contains("wind-type ntm, but etm is ordered")
        .doesNotContain("variance is");
  }

  @ParameterizedTest
  @CsvSource({
    "strong, another class",
    "upside-down, upside down",
    "slow, the mean speed is",
    "copy, is the same as",
    "empty, is empty"
  })
  void oneWrongFileFailsTheRunAndIsNamedAlone(String fault, String cause) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("set"));
    for (int seed = 1; seed <= 6; seed++) {
      for (String extension : List.of(".bts", ".sum")) {
        Files.copy(
            data("dlc12/ntm_u12_s" + seed + extension), folder.resolve("s" + seed + extension));
      }
    }
    Path wrong = folder.resolve("s2.bts");
    byte[] bytes =
        spoiled(Files.readAllBytes(fault.equals("copy") ? folder.resolve("s5.bts") : wrong), fault);
    Files.delete(wrong);
    Files.write(wrong, bytes);
    Cli run = Cli.certify(scratch, folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(failedFiles(run)).containsExactly("s2.bts");
    assertThat(run.out()).contains(cause);
  }

  /**
   * A sample is (stored − intercept)/slope; the header has the two for each component from byte 42.
   */
  private static byte[] spoiled(byte[] bytes, String fault) {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int rowBytes = 5 * 3 * Short.BYTES;
    switch (fault) {
      case "empty" -> {
        return new byte[0];
      }
      case "slow" -> header.putFloat(46, header.getFloat(46) + 2 * header.getFloat(42));
      case "strong" -> {
        header.putFloat(46, header.getFloat(46) + 12 * header.getFloat(42) / 8);
        IntStream.of(42, 50, 58).forEach(at -> header.putFloat(at, header.getFloat(at) * 14 / 16));
      }
      case "upside-down" -> {
        byte[] old = bytes.clone();
        int start = 70 + header.getInt(66);
        for (int row = 0; start + row * rowBytes < bytes.length; row++) {
          System.arraycopy(
              old,
              start + (row / 5 * 5 + 4 - row % 5) * rowBytes,
              bytes,
              start + row * rowBytes,
              rowBytes);
        }
      }
      default -> {}
    }
    return bytes;
  }

  @Test
  void aFileThatTurbSimLeftEmptyFailsWithTheErrorInItsSummary() {
    Cli run = Cli.certify(scratch, Prerequisites.data("cases/wind/aborted-turbsim"));
    assertThat(failedFiles(run)).containsExactly("api.bts");
    assertThat(run.out()).contains("Cholesky");
    Cli.certify(scratch, Prerequisites.data("cases/wind/aborted-turbsim/api.bts"))
        .assertRefused("is empty");
  }
}
