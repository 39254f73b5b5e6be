package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;

class PlanTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      clas: A                                        | :2: unknown key 'clas'; did you mean 'class'?
      grid: {colums: 3}                              | :2: unknown key 'colums'; did you mean 'columns'?
      limits: {lenght-scale: 5%}                     | :2: unknown key 'lenght-scale'; did you mean 'length-scale'?
      limits: {length-scale: {tolerence: 5%}}        | :2: unknown key 'tolerence'
      limits: {length-scale: 0.1}                    | :2: 'length-scale' is '0.1', which is not clear
      limits: {length-scale: [400, 300]}             | :2: 'length-scale' must be two rising numbers
      limits: {contract: off}                        | :2: 'contract' is always judged
      sources: [{id: test-wind, speed: 3}]           | :2: unknown key 'speed'; did you mean 'speeds'?
      sources: [{id: test-wind, options: {falt: x}}] | :2: unknown key 'falt'; did you mean 'fault'?
      sources: [test-wnd]                            | :2: 'id' names the unknown source 'test-wnd'; known sources:
      sources: [test-wind, test-wind]                | :2: 'id' 'test-wind' is used twice
      sources: [{name: x}]                           | :2: 'id' is missing
      class: D                                       | :2: 'class' must be A+, A, B or C
      intensity: 12                                  | :2: 'intensity' must be a fraction
      speeds: 11,5                                   | :2: 'speeds' must be a number
      speeds:                                        | :2: 'speeds' has no value
      seed: 2                                        | :2: 'seed' is given twice
      grid: {height: 200}                            | :2: 'height' of 200 m makes the grid reach the ground
      profile: iec                                   | :2: 'profile' is 'iec', which is neither a file nor a built-in profile
      format: 2                                      | :2: 'format' is 2, but this release reads up to 1
      class: !!java.io.File [x]                      | :2: the tag tag:yaml.org,2002:java.io.File is not allowed
      speeds: [1, 2                                  | :2: not valid YAML
      speeds: &a [*a]                                | :2: its aliases expand beyond the limits
      """)
  void aMistakeIsNamedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> Runs.run(folder, "seed: 1\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("plan.yaml") + message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void anyUsualEncodingReadsAlike(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "speeds: [9]\r\nsources:\r\n  - id: x\r\n    name: Høvsøre\r\n",
            Charset.forName(charset));
    PlanEntry entry = Plans.read(file).entries().get(0);
    assertThat(entry.name()).isEqualTo("Høvsøre");
    assertThat(TurbulenceSettings.read(entry.keys()).speeds()).containsExactly(9.0);
  }

  @Test
  void aSourcesKeysWinOverThePlansAndFlagsOverBoth() throws IOException {
    Plan plan =
        Runs.plan(
            folder,
            "class: A\nseed: 5\ngrid: {columns: 4}\nsources: [{id: x, intensity: 0.1, seed: 6, grid: {rows: 2}}]");
    TurbulenceSettings settings =
        TurbulenceSettings.read(
            plan.overriddenBy(Options.of(Map.of("seed", 7))).entries().get(0).keys());
    assertThat(settings.turbulence().sigma(10)).isEqualTo(1);
    assertThat(settings.sampling().seed()).isEqualTo(7);
    assertThat(settings.sampling().grid().around(90)).hasSize(8);
  }

  @Test
  void aUsersProfileSetsModelAndLimits() throws IOException {
    Files.writeString(
        folder.resolve("site.yaml"),
        "id: site\nmodel: {length-scale: 170.1}\ncriteria:\n  length-scale: 20%\n");
    Certificate certificate =
        Runs.run(
            folder,
            Runs.QUICK
                + "profile: site.yaml\nsources: [{id: test-wind, options: {fault: half-length}}]");
    assertThat(Runs.named(certificate, Verdict.PASS)).containsExactly("contract", "length-scale");
    assertThat(Runs.result(certificate, "length-scale").finding().measurement().limits().origin())
        .isEqualTo("Profile site.yaml: ±20 %");
    assertThat(certificate.sources().get(0).inputs()).hasSize(1);
  }
}
