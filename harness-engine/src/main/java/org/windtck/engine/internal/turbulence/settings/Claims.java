package org.windtck.engine.internal.turbulence.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.NumberText;

/** Sets what files claim under what a plan orders. The order wins, key by key. */
public final class Claims {
  /** The built-in profile of each model that files can claim. */
  private static final Map<String, String> PROFILES =
      Map.of(
          "kaimal", "iec-kaimal", "mann", "iec-mann", "von-karman", "iec-von-karman", "npd", "npd");

  private static final Set<WindClaim.Key> OF_LEVEL =
      EnumSet.of(
          WindClaim.Key.WIND_TYPE,
          WindClaim.Key.EDITION,
          WindClaim.Key.OFFSHORE,
          WindClaim.Key.CLASS,
          WindClaim.Key.TURBINE_CLASS,
          WindClaim.Key.ETM_C,
          WindClaim.Key.INTENSITY);
  private static final Set<WindClaim.Key> OF_MODEL =
      EnumSet.of(
          WindClaim.Key.MODEL,
          WindClaim.Key.MANN_LENGTH_SCALE,
          WindClaim.Key.MANN_GAMMA,
          WindClaim.Key.REFERENCE_SPEED);

  /** Files print their figures to about this share. */
  private static final double PRINTED = 0.005;

  /** Claimed figures within this share agree with the order. */
  private static final double AGREEING = 0.015;

  private final Options order;
  private final TurbulenceSettings ordered;
  private final Map<List<Object>, HeldTo> resolved = new HashMap<>();
  private final Map<List<Object>, HeldTo> distinct = new HashMap<>();

  /** Takes the keys of a source's entry, and the settings that they give alone. */
  public Claims(Options keys, TurbulenceSettings ordered) {
    this.order = TurbulenceLevel.withClassesApart(keys);
    this.ordered = ordered;
  }

  /**
   * Returns what modelled records with a claim are held to at a speed in m/s. Equal outcomes are
   * one object.
   */
  public HeldTo heldTo(WindClaim claim, double speed) {
    Map<WindClaim.Key, String> relevant = new EnumMap<>(WindClaim.Key.class);
    claim
        .values()
        .forEach(
            (key, value) -> {
              if (ordered.measured().isEmpty()
                  && (OF_LEVEL.contains(key) || OF_MODEL.contains(key))) {
                relevant.put(key, value);
              }
            });
    return resolved.computeIfAbsent(
        List.of(relevant, speed),
        unused -> {
          HeldTo held = resolve(relevant, claim.origin(), speed);
          return distinct.computeIfAbsent(
              List.of(
                  held.loadCase(),
                  relevant.getOrDefault(WindClaim.Key.REFERENCE_SPEED, ""),
                  held.settings().turbulence().condition(speed, 1, "")),
              key -> held);
        });
  }

  private HeldTo resolve(Map<WindClaim.Key, String> claim, String origin, double speed) {
    Options keys = under(claim, origin, speed);
    Optional<String> model =
        Optional.ofNullable(claim.get(WindClaim.Key.MODEL)).filter(any -> !order.has("profile"));
    Profile profile = model.map(PROFILES::get).map(Profile::builtIn).orElse(ordered.profile());
    Map<String, Options.Entry> tensor = new TreeMap<>();
    Map.of(WindClaim.Key.MANN_LENGTH_SCALE, "length-scale", WindClaim.Key.MANN_GAMMA, "gamma")
        .forEach(
            (key, name) -> {
              if (model.equals(Optional.of("mann")) && claim.containsKey(key)) {
                tensor.put(name, new Options.Entry(claim.get(key), origin, Path.of("")));
              }
            });
    MannFamily mann = MannFamily.read(Options.located(tensor, origin));
    String reference = claim.get(WindClaim.Key.REFERENCE_SPEED);
    if (!tensor.isEmpty()) {
      profile = profile.with(mann);
    } else if (reference != null && profile.model() instanceof ModelFamily.Npd) {
      profile =
          profile.with(
              new ModelFamily.Npd(
                  WindClaim.of(origin)
                      .with(WindClaim.Key.REFERENCE_SPEED, reference)
                      .number(WindClaim.Key.REFERENCE_SPEED)));
    }
    TurbulenceSettings settings = TurbulenceSettings.read(keys, profile, true).forModelledWind();
    TurbulenceLevel level = settings.turbulence();
    boolean ownIntensity =
        claim.containsKey(WindClaim.Key.INTENSITY)
            && !order.has("class")
            && !order.has("intensity");
    String loadCase =
        String.join(
            "|",
            model.filter(name -> !PROFILES.containsKey(name)).orElse(profile.id()),
            mann.stated().toString(),
            String.valueOf(level.offshore()),
            level.condition(null, 1, "").group(),
            level.fixedBy().isPresent()
                ? ""
                : ownIntensity || level.intensity().isPresent() ? "TI" : level.className());
    return new HeldTo(
        settings,
        loadCase,
        model.filter(name -> !PROFILES.containsKey(name)),
        tensor.isEmpty() ? Optional.empty() : mann.departure());
  }

  /**
   * Returns the order with the claim's keys where it has none. A claim that does not go with the
   * order fills in nothing.
   */
  private Options under(Map<WindClaim.Key, String> claim, String origin, double speed) {
    Map<String, Options.Entry> keys = new LinkedHashMap<>();
    claim.forEach(
        (key, value) -> {
          if (OF_LEVEL.contains(key) && key != WindClaim.Key.OFFSHORE) {
            keys.put(key.id(), new Options.Entry(value, origin, Path.of("")));
          }
        });
    if (order.has("class")
        || order.has("intensity")
        || (ordersType() && ordered.turbulence().windType().isStorm())) {
      keys.keySet().removeAll(Set.of("class", "intensity"));
    }
    if (ordersType()) {
      keys.remove("wind-type");
    }
    if (keys.containsKey("intensity")) {
      keys.remove("class");
    }
    keys.putAll(order.entries());
    try {
      Options merged = Options.located(keys, origin);
      TurbulenceLevel level = TurbulenceLevel.read(merged);
      return level.intensity().isPresent()
              && !order.has("intensity")
              && level.windType() == WindType.NTM
          ? asClass(keys, level, speed, origin)
          : merged;
    } catch (InputException contradiction) {
      return order;
    }
  }

  /** HAWC2 states an intensity where a class is meant. */
  private static Options asClass(
      Map<String, Options.Entry> keys, TurbulenceLevel level, double speed, String origin) {
    Stream.of(TurbulenceClass.values())
        .filter(
            named ->
                level.edition().has(named)
                    && Math.abs(level.edition().normalSigma(named, speed) / level.sigma(speed) - 1)
                        < PRINTED)
        .findFirst()
        .ifPresent(
            named -> {
              keys.remove("intensity");
              keys.put("class", new Options.Entry(named.label(), origin, Path.of("")));
            });
    return Options.located(keys, origin);
  }

  private boolean ordersType() {
    return order.has("wind-type") || order.has("dlc");
  }

  /** Says how a claim contradicts the order, or the header's speed in m/s, if it does. */
  public Optional<String> contradiction(WindClaim claim, double speed) {
    TurbulenceLevel level = ordered.turbulence();
    List<String> found = new ArrayList<>();
    BiConsumer<WindClaim.Key, String> same =
        (key, wanted) ->
            claim
                .text(key)
                .filter(text -> !text.equalsIgnoreCase(wanted))
                .ifPresent(
                    text -> found.add(key.id() + " " + text + ", but " + wanted + " is ordered"));
    if (ordersType()) {
      same.accept(WindClaim.Key.WIND_TYPE, level.windType().id());
    }
    if (order.has("turbine-class") && level.windType() != WindType.NTM) {
      same.accept(WindClaim.Key.TURBINE_CLASS, level.design().turbine().name());
    }
    if (order.has("edition")
        && (level.edition() == Edition.SECOND
            || claim.number(WindClaim.Key.EDITION).orElse(3) == 2)) {
      same.accept(WindClaim.Key.EDITION, String.valueOf(level.edition().number()));
    }
    PROFILES.forEach(
        (model, profile) -> {
          if (order.has("profile") && ordered.profile().id().equals(profile)) {
            same.accept(WindClaim.Key.MODEL, model);
          }
        });
    if (found.isEmpty()) {
      sigmaContradiction(claim, speed).ifPresent(found::add);
    }
    ordered
        .order()
        .flow()
        .forEach(
            (quantity, wanted) ->
                claim
                    .number(quantity.key())
                    .ifPresent(
                        value -> {
                          if (Math.abs(value - wanted) > quantity.tolerance() / 5) {
                            found.add(
                                quantity.id()
                                    + " "
                                    + quantity.describe(value)
                                    + ", but "
                                    + quantity.describe(wanted)
                                    + " is ordered");
                          }
                        }));
    claim
        .number(WindClaim.Key.SPEED)
        .ifPresent(
            value -> {
              if (Math.abs(value / speed - 1) > AGREEING && ordered.order().hub().isEmpty()) {
                found.add(
                    NumberText.of(value, "m/s") + ", but the header has " + NumberText.of(speed));
              }
            });
    return found.stream().findFirst().map(first -> "it claims " + String.join(", and ", found));
  }

  private Optional<String> sigmaContradiction(WindClaim claim, double speed) {
    if (TurbulenceLevel.isOrdered(order)
        && heldTo(claim, speed).settings().profile().model() instanceof ModelFamily.Npd
        && claim.text(WindClaim.Key.MODEL).equals(Optional.of("npd"))) {
      return Optional.of(
          "the NPD model, whose σ follows from the speed alone, but "
              + ordered.turbulence().describe(speed)
              + " is ordered");
    }
    if (!ordered.measured().isEmpty()
        || Stream.of(WindClaim.Key.CLASS, WindClaim.Key.INTENSITY)
            .allMatch(key -> claim.text(key).isEmpty())) {
      return Optional.empty();
    }
    TurbulenceLevel wanted = heldTo(claim, speed).settings().turbulence();
    Map<String, Options.Entry> keys = new LinkedHashMap<>(order.entries());
    keys.keySet().retainAll(Set.of("turbine-class", "wind-type", "dlc", "edition", "etm-c"));
    claim
        .values()
        .forEach(
            (key, value) -> {
              if (OF_LEVEL.contains(key)) {
                keys.put(key.id(), new Options.Entry(value, claim.origin(), Path.of("")));
              }
            });
    if (keys.containsKey("intensity")) {
      keys.remove("class");
    }
    TurbulenceLevel claimed = TurbulenceLevel.read(Options.located(keys, claim.origin()));
    return wanted.fixedBy().isPresent()
            || Math.abs(claimed.sigma(speed) / wanted.sigma(speed) - 1) <= AGREEING
        ? Optional.empty()
        : Optional.of(claimed.describe(speed) + ", but " + wanted.describe(speed) + " is ordered");
  }
}
