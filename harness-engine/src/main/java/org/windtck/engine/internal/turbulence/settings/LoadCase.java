package org.windtck.engine.internal.turbulence.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.api.Options;

/**
 * A design load case of IEC 61400-1 that has turbulent wind.
 *
 * @param seeds the ten-minute records that it needs at each speed
 * @param overRange whether its speeds run through a range, in steps of at most 2 m/s
 */
public record LoadCase(String name, WindType windType, int seeds, boolean overRange) {
  private static final List<LoadCase> ALL =
      Stream.of(
              cases(WindType.NTM, 6, true, "1.1", "1.2", "2.4", "6.4"),
              cases(WindType.ETM, 6, true, "1.3"),
              cases(WindType.NTM, 12, true, "2.1", "2.2"),
              cases(WindType.NTM, 12, false, "5.1"),
              cases(WindType.EWM50, 6, false, "6.1", "6.2"),
              cases(WindType.EWM1, 6, false, "6.3", "7.1", "8.2"))
          .flatMap(each -> each)
          .sorted(Comparator.comparing(LoadCase::name))
          .toList();

  private static Stream<LoadCase> cases(
      WindType type, int seeds, boolean overRange, String... names) {
    return Stream.of(names).map(name -> new LoadCase(name, type, seeds, overRange));
  }

  /** Reads the key {@code dlc}, as 1.2, 12 or DLC1.2. */
  public static Optional<LoadCase> read(Options keys) {
    return keys.text("dlc")
        .map(
            text ->
                ALL.stream()
                    .filter(each -> text.matches("(?i)(dlc ?)?" + each.name.replace(".", "\\.?")))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            keys.invalid(
                                "dlc",
                                "must be a load case with turbulent wind ("
                                    + ALL.stream()
                                        .map(LoadCase::name)
                                        .collect(Collectors.joining(", "))
                                    + "), but is '"
                                    + text
                                    + "'")));
  }
}
