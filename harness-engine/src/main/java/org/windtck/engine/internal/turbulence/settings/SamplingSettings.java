package org.windtck.engine.internal.turbulence.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.windtck.api.Options;

/**
 * How records are drawn.
 *
 * @param timeStep seconds between a generator's samples
 * @param seed what all seeds of the run derive from
 * @param least records of a generator before the first look
 * @param budget the most records that a generator is asked for in one condition
 * @param most records for each condition, if the plan says
 */
public record SamplingSettings(
    RequestedGrid grid, double timeStep, long seed, int least, int budget, OptionalLong most) {
  /** The keys that mean nothing to wind that already exists. */
  public static final Set<String> GENERATOR_KEYS =
      Set.of("grid", "time-step", "seed", "min-records");

  private static final int FIRST_LOOK = 25;
  private static final int BUDGET = 1600;
  private static final int MOST_RECORDS = 1_000_000;

  static SamplingSettings read(
      Options options, double lowestHub, Optional<RequestedGrid> ofProfile, OptionalInt seeds) {
    double timeStep = options.positive("time-step").orElse(0.2);
    if (timeStep < 0.001 || timeStep > 5) {
      throw options.invalid("time-step", "must lie from 0.001 to 5 s");
    }
    OptionalLong most = options.integer("records", 1, MOST_RECORDS);
    int budget = (int) most.orElse(seeds.orElse(BUDGET));
    return new SamplingSettings(
        RequestedGrid.read(options.section("grid"), lowestHub, ofProfile),
        timeStep,
        options.integer("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1),
        (int)
            options
                .integer("min-records", 1, budget)
                .orElse(Math.min(seeds.orElse(FIRST_LOOK), budget)),
        budget,
        most);
  }

  /** Returns the numbers of records at which a generator is judged: doubling up to the budget. */
  public List<Integer> looks() {
    return IntStream.concat(
            IntStream.iterate(least, count -> count < budget(), count -> 2 * count),
            IntStream.of(budget()))
        .boxed()
        .toList();
  }
}
