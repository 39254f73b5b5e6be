package org.windtck.engine.internal.junit;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.plan.YamlFile;
import org.windtck.engine.internal.runner.Plans;

/** Finds the plan that an annotation names. */
public final class PlanLocator {
  private PlanLocator() {}

  /**
   * Reads a plan from a file, or else from the class path, restricted to some sources.
   *
   * @param name empty for the default plan
   * @param sources ids or names; empty for all
   */
  public static Plan read(String name, List<String> sources, Class<?> testClass) {
    return read(name, testClass)
        .restrictedTo(sources.stream().map(id -> Options.of(Map.of("id", id))).toList());
  }

  private static Plan read(String name, Class<?> testClass) {
    if (name.isEmpty()) {
      return Plans.standard();
    }
    if (Files.exists(Path.of(name))) {
      return Plans.read(Path.of(name));
    }
    URL resource =
        Optional.ofNullable(testClass.getResource(name))
            .orElse(testClass.getClassLoader().getResource(name));
    if (resource == null) {
      throw new InputException(
          name
              + ": the plan is neither a file in "
              + Path.of("").toAbsolutePath()
              + " nor on the class path (src/test/resources)");
    }
    try {
      return resource.getProtocol().equals("file")
          ? Plans.read(Path.of(resource.toURI()))
          : Plans.of(YamlFile.read(resource, name));
    } catch (URISyntaxException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
  }
}
