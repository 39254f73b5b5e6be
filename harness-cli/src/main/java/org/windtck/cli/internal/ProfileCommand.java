package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;
import org.windtck.engine.internal.source.SourceCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windtck profile}. */
@Command(
    name = "profile",
    header = "Turn a site's records into a profile that any source can be certified against.",
    description = {
      "",
      "Examples:",
      "  windtck profile sonics/ --out site.yaml",
      "  windtck profile mast.csv --gust-time 3 --out site.yaml",
      "  windtck profile sonics/ --model mann -O stability=neutral --out site.yaml",
      "  windtck certify kaimal --profile site.yaml",
      ""
    })
final class ProfileCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "Files or folders of wind fields, fast records, lidar scans or ten-minute statistics; or a source's name in the plan.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The profile to write, as .yaml.")
  private Path file = Path.of("");

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The model to fit: kaimal (default), or mann, which needs u, v and w.")
  private @Nullable String model;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Where its report goes. Default: beside it, as site-report for site.yaml.")
  private @Nullable Path report;

  @Option(
      names = "--speed",
      paramLabel = "U",
      description = "Mean speed in m/s, for wind files that lack it.")
  private @Nullable String speed;

  @Option(
      names = "--hub-height",
      paramLabel = "Z",
      description = "Height in m, for files that lack it.")
  private @Nullable String hubHeight;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "A plan whose one source gives the records, with its options.")
  private @Nullable Path planFile;

  @Mixin private AllFlag all = new AllFlag();
  @Mixin private SourceOptions options = new SourceOptions();
  @Mixin private GustFlag gust = new GustFlag();
  @Mixin private PluginJars plugins = new PluginJars();

  @Override
  public Integer call() {
    String name = String.valueOf(file.getFileName());
    if (!name.matches("(?i).+\\.ya?ml")) {
      throw InputException.of(file, "a profile's name must end in .yaml");
    }
    Plan plan = planFile == null ? Plans.standard() : Plans.read(planFile);
    if (targets.isEmpty() && !plan.namesSources()) {
      throw new InputException(
          "say what to make the profile from: files, a folder, or a --plan with a recorded source");
    }
    if (planFile != null
        && planFile.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
      throw InputException.of(file, "is the plan; give the profile another name");
    }
    Path folder =
        Objects.requireNonNullElse(
            report, file.resolveSibling(name.replaceFirst("\\.[^.]*$", "-report")));
    SourceCatalog catalog = new SourceCatalog(plugins.loader());
    Flags claims =
        new Flags().put("speed", "--speed", speed).put("hub-height", "--hub-height", hubHeight);
    Options given = gust.addTo(options.flags()).toOptions();
    Plan chosen =
        plan.restrictedTo(Targets.resolve(targets, plan, catalog, claims, given))
            .overriddenBy(
                new Flags()
                    .put("options", "--option", given)
                    .put("profile-model", "--model", model)
                    .toOptions());
    Certificate certificate =
        Launch.run(
                Run.ofProfile(chosen, catalog, file), Optional.of(folder), commandLine().getErr())
            .certificate();
    Screen screen = all.screen().rows(Screen.Need.USEFUL, figures(certificate));
    RunText text = new RunText(certificate, screen);
    text.tables();
    text.notes();
    screen
        .say(
            "Profile: " + file,
            "Next: windtck certify SOURCE --profile " + file,
            RunText.report(folder))
        .print(out());
    return ExitStatus.PASS;
  }

  private static List<List<String>> figures(Certificate certificate) {
    List<String> shown =
        certificate.results().stream()
            .filter(result -> result.finding().measurement() != null)
            .map(result -> result.check().name())
            .filter(name -> name.matches("sigma-u|length-scale|gust-mean.*"))
            .distinct()
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("speed (m/s)", "height (m)", "records"), shown.stream()).toList());
    SourceReport source = certificate.sources().get(0);
    for (ConditionReport condition : source.conditions()) {
      Condition at = condition.condition();
      List<String> row =
          new ArrayList<>(
              List.of(
                  NumberText.of(Objects.requireNonNull(at.speed())),
                  NumberText.of(Objects.requireNonNull(at.hubHeight())),
                  String.valueOf(condition.records())));
      shown.forEach(name -> row.add(estimate(certificate, at, name)));
      rows.add(row);
    }
    return rows;
  }

  private static String estimate(Certificate certificate, Condition at, String name) {
    return certificate.results().stream()
        .filter(result -> result.condition().equals(at) && result.check().name().equals(name))
        .flatMap(result -> Stream.ofNullable(result.finding().measurement()))
        .map(figures -> NumberText.of(figures.estimate(), figures.unit()))
        .findFirst()
        .orElse("");
  }
}
