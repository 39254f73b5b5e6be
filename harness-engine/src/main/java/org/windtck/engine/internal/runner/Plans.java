package org.windtck.engine.internal.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.examination.ExaminationKind;
import org.windtck.engine.internal.extremes.ExtremesKind;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.plan.YamlFile;
import org.windtck.engine.internal.source.CallLimits;
import org.windtck.engine.internal.steady.SteadyKind;
import org.windtck.engine.internal.turbulence.TurbulenceKind;
import org.windtck.engine.internal.turbulence.settings.Profile;
import org.windtck.engine.internal.validation.ValidationKind;

/** Reads plans, with the keys of every kind of examination, and tells what they can name. */
public final class Plans {
  /** The entry that examines a long series of mean speeds. */
  public static final SourceInfo EXTREMES = ExtremesKind.INFO;

  private Plans() {}

  /** Returns a new instance of each kind of examination; the first to admit a source has it. */
  static List<ExaminationKind> kinds() {
    return List.of(
        new ValidationKind(), new TurbulenceKind(), new SteadyKind(), new ExtremesKind());
  }

  /** Returns the plan that has only defaults. */
  public static Plan standard() {
    return of(Options.of(Map.of()));
  }

  /** Reads a plan file. */
  public static Plan read(Path file) {
    return Plan.of(YamlFile.read(file), Optional.of(InputFile.of(file)), Plans::readKeys);
  }

  /** Makes a plan from the keys of a plan file. */
  public static Plan of(Options root) {
    return Plan.of(root, Optional.empty(), Plans::readKeys);
  }

  private static void readKeys(Options keys) {
    CallLimits.read(keys);
    kinds().forEach(kind -> kind.readKeys(keys));
  }

  /** Returns each built-in profile as a table of criteria and limits. */
  public static List<Table> profiles() {
    return Profile.BUILT_IN.stream()
        .map(Profile::builtIn)
        .map(
            profile ->
                new Table(
                    profile.id(),
                    profile.title(),
                    List.of("criterion", "limits"),
                    profile.rules().byKey().entrySet().stream()
                        .map(rule -> List.of(rule.getKey(), rule.getValue().describe()))
                        .toList()))
        .toList();
  }
}
