package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.SteadySource;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.source.SourceCatalog;

/** Turns the models of {@code score} into entries of a plan. */
final class Models {

  private static final String INLET = "neutral-inlet";

  private Models() {}

  /** Returns the ids of the steady sources that {@code --plugin} added. */
  static List<String> ofVendors(SourceCatalog catalog) {
    List<String> ids =
        catalog.ofVendors().stream()
            .filter(plugin -> plugin.is(SteadySource.class))
            .map(plugin -> plugin.info().id())
            .toList();
    if (ids.isEmpty()) {
      throw new InputException(
          "--plugin adds no steady source; write its class's full name in "
              + SourceCatalog.SERVICES_FILE
              + " ("
              + catalog.describe()
              + ")");
    }
    return ids;
  }

  static List<Options> resolve(
      List<String> models, Plan plan, SourceCatalog catalog, @Nullable String roughnessLength) {
    List<String> distinct = models.stream().distinct().toList();
    List<Options> entries = new ArrayList<>();
    for (String model : distinct) {
      Optional<SourceCatalog.Plugin> plugin = catalog.find(model);
      if (plan.hasSource(model)
          || (plugin.isEmpty() && !Targets.exists(model) && catalog.problemOf(model).isPresent())) {
        entries.add(Options.of(Map.of("id", model)));
      } else if (Targets.exists(model)) {
        boolean unique =
            distinct.stream()
                    .filter(Targets::exists)
                    .filter(other -> name(other).equals(name(model)))
                    .count()
                == 1;
        entries.add(
            Options.of(
                Map.of(
                    "id",
                    "cfd",
                    "name",
                    unique ? name(model) : model,
                    "options",
                    new Flags().put("path", "--model", model).toOptions())));
      } else if (plugin.isEmpty()) {
        throw new InputException(
            model
                + ": no such file or folder"
                + (model.matches(".*[./\\\\].*")
                    ? ""
                    : ", and no source has that id; " + catalog.describe()));
      } else if (!plugin.get().is(SteadySource.class)) {
        throw new InputException(
            "'" + model + "' gives time series, not a steady flow; use 'windtck certify' for it");
      } else {
        Flags own =
            new Flags()
                .put(
                    "roughness-length",
                    "--roughness-length",
                    model.equals(INLET) ? roughnessLength : null);
        entries.add(
            new Flags()
                .put("id", "--model", model)
                .put("options", "--model", own.toOptions())
                .toOptions());
      }
    }
    return entries;
  }

  private static String name(String model) {
    Path name = Path.of(model).toAbsolutePath().normalize().getFileName();
    return name == null ? model : name.toString();
  }
}
