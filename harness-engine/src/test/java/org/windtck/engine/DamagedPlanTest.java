package org.windtck.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.InputException;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.turbulence.settings.Profile;
import org.windtck.testing.internal.TextFuzzer;

class DamagedPlanTest {
  @TempDir Path folder;

  @Test
  void survivesFuzzedPlans() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("plan.yaml"),
            """
        format: 1
        intensity: 12%
        speeds: &speeds [8, 12.5]
        hub-heights: [120]
        grid: {columns: 3, rows: 4, width: 40, height: 30}
        time-step: 0.25
        seed: 7
        records: 100
        limits:
          length-scale: 10%
          coherence-c1: [10, 14]
        sources:
          - id: test-wind
            speeds: *speeds
        """);
    TextFuzzer.run(file, InputException.class, () -> Plans.read(file).entries());
  }

  @Test
  void survivesFuzzedProfiles() throws IOException {
    Path profile = folder.resolve("own.yaml");
    try (InputStream in = Profile.class.getResourceAsStream("great-belt.yaml")) {
      Files.writeString(
          profile,
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace("id: great-belt", "id: own"));
    }
    Path plan =
        Files.writeString(folder.resolve("plan.yaml"), "profile: own.yaml\nsources: [test-wind]\n");
    TextFuzzer.run(profile, InputException.class, () -> Plans.read(plan).entries());
  }
}
