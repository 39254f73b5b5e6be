package org.windtck.engine.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.windtck.api.InputFile;
import org.windtck.api.Options;

/**
 * A reference model, and the criteria that hold a source to it.
 *
 * @param speeds m/s at which a generator is tested unless the plan says; may be empty
 * @param hubHeights likewise, m
 * @param files the user's file that it was read from; empty for a built-in profile
 */
public record Profile(
    String id,
    String title,
    ModelFamily model,
    Rules rules,
    List<Double> speeds,
    List<Double> hubHeights,
    List<InputFile> files) {

  /** The ids of the built-in profiles; the first is the default. */
  public static final List<String> BUILT_IN = List.of("iec-kaimal", "iec-mann", "great-belt");

  private static final int FORMAT = 1;

  /** Returns a built-in profile. */
  public static Profile builtIn(String id) {
    return read(
        YamlFile.read(Objects.requireNonNull(Profile.class.getResource(id + ".yaml")), id),
        id,
        "WindTCK default",
        List.of());
  }

  /** Returns the profile that a key names: a built-in one, or a file. */
  static Profile named(Options options, String key) {
    String name = options.text(key).orElse(BUILT_IN.get(0));
    if (BUILT_IN.contains(name)) {
      return builtIn(name);
    }
    Path file = options.path(key).orElseThrow();
    if (!Files.isRegularFile(file)) {
      throw options.invalid(
          key,
          "is '"
              + name
              + "', which is neither a file nor a built-in profile ("
              + String.join(", ", BUILT_IN)
              + ")");
    }
    return read(
        YamlFile.read(file), name, "Profile " + file.getFileName(), List.of(InputFile.of(file)));
  }

  private static Profile read(Options file, String name, String author, List<InputFile> files) {
    Plan.checkFormat(file, FORMAT);
    String id = file.text("id").orElse(name);
    if (!files.isEmpty() && BUILT_IN.contains(id)) {
      throw file.invalid(
          "id", "is that of a built-in profile; a certifier must be able to tell them apart");
    }
    String title = file.text("title").orElse(id);
    RuleReader reader = new RuleReader(file.text("origin").orElse(author), false);
    ModelFamily model = ModelFamily.read(file.section("model"));
    Rules rules = new Rules(Map.of()).with(file.section("criteria"), reader);
    List<Double> speeds = Settings.speedsIn(file);
    List<Double> hubHeights = Settings.hubHeightsIn(file);
    file.rejectUnknownKeys();
    if (rules.byKey().isEmpty()) {
      throw file.invalid(
          "criteria", "is missing; a profile needs at least one criterion with its limits");
    }
    return new Profile(id, title, model, rules, speeds, hubHeights, files);
  }
}
