package org.windtck.analysis.internal.mann;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.literature.EsduSpectra;
import org.windtck.analysis.internal.literature.PointSpectra;
import org.windtck.analysis.internal.literature.SurfaceLayerSpectra;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Options;

/**
 * Mann's parameters from the speed, the height and the roughness alone: the tensor is fitted to the
 * spectra of u, v and w of a code (Mann, Kristensen and Jensen, §3.4). The ground is flat and
 * uniform, and the air neutral.
 *
 * @param roughness z₀ in metres; empty for the sea, which grows rougher with the wind
 * @param latitude degrees; it matters to ESDU alone
 */
public record TerrainFit(Code code, OptionalDouble roughness, double latitude) {
  /** The key of the roughness length. */
  public static final String KEY = "roughness-length";

  /** The key that chooses the code. */
  public static final String CODE_KEY = "code-spectrum";

  /** Charnock's constant over g, in s²/m; it gives the u* of the paper's Figure 5. */
  private static final double CHARNOCK = 0.0167 / 9.81;

  /** The spectra are fitted from k₁z = 0.01 to 100. */
  private static final int DECADES = 4;

  private static final int PER_DECADE = 20;
  private static final int MOST_KEPT = 1000;
  private static final Map<List<Object>, MannParameters> KNOWN = new ConcurrentHashMap<>();

  /** The spectra that the tensor can be fitted to. */
  public enum Code {
    KAIMAL_1972,
    SIMIU_SCANLAN,
    ESDU
  }

  /** Reads the keys, if a roughness is given. */
  static Optional<TerrainFit> read(Options options) {
    Optional<Code> code = options.choice(CODE_KEY, Code.class);
    OptionalDouble latitude = StatedParameters.within(options, "latitude", -90, 90);
    if (latitude.isPresent()
        && (!code.equals(Optional.of(Code.ESDU)) || Math.abs(latitude.getAsDouble()) < 1)) {
      throw options.invalid(
          "latitude", "is for '" + CODE_KEY + ": esdu' alone, at least 1° from the equator");
    }
    Optional<String> text = options.text(KEY);
    if (text.isEmpty() && code.isPresent()) {
      throw options.invalid(CODE_KEY, "needs '" + KEY + "' beside it: metres, or sea");
    }
    return text.map(
        given ->
            new TerrainFit(
                code.orElse(Code.KAIMAL_1972),
                given.equalsIgnoreCase("sea")
                    ? OptionalDouble.empty()
                    : StatedParameters.within(options, KEY, 1e-6, 5),
                latitude.orElse(EsduSpectra.USUAL_LATITUDE)));
  }

  /** Returns the parameters for a mean speed in m/s at a height in metres. */
  public MannParameters at(double speed, double height) {
    if (KNOWN.size() > MOST_KEPT) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(List.of(this, speed, height), key -> fit(speed, height));
  }

  private MannParameters fit(double speed, double height) {
    double z0 = roughnessAt(speed, height);
    EsduSpectra esdu = new EsduSpectra(speed, height, z0, latitude);
    if (!(height > 5 * z0) || (code == Code.ESDU && !esdu.applies())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "'%s': at %.3g m/s a height of %.3g m lies %s, where the code's spectra do not hold",
              KEY,
              speed,
              height,
              height > 5 * z0 ? "above the boundary layer" : "among the obstacles on the ground"));
    }
    PointSpectra spectra =
        switch (code) {
          case KAIMAL_1972 ->
              SurfaceLayerSpectra.KAIMAL_1972.at(
                  speed, height, frictionVelocity(speed, height, z0));
          case SIMIU_SCANLAN ->
              SurfaceLayerSpectra.SIMIU_SCANLAN.at(
                  speed, height, frictionVelocity(speed, height, z0));
          case ESDU -> esdu;
        };
    double[] frequencies =
        IntStream.rangeClosed(0, DECADES * PER_DECADE)
            .mapToDouble(
                step ->
                    Math.pow(10, (double) step / PER_DECADE - DECADES / 2.0)
                        * speed
                        / (2 * Math.PI * height))
            .toArray();
    return MannFit.ofExact(
            MeasuredSpectra.oneSided(
                frequencies,
                speed,
                Stream.of(Component.values())
                    .collect(
                        Collectors.toMap(
                            ComponentPair::of,
                            component ->
                                Arrays.stream(frequencies)
                                    .map(f -> spectra.spectrum(component, f))
                                    .toArray()))))
        .parameters();
  }

  private double frictionVelocity(double speed, double height, double z0) {
    return code == Code.ESDU
        ? new EsduSpectra(speed, height, z0, latitude).frictionVelocity()
        : 0.4 * speed / Math.log(height / z0);
  }

  /** Returns z₀ in metres. */
  public double roughnessAt(double speed, double height) {
    return roughness.orElseGet(
        () ->
            DoubleStream.iterate(
                    1e-3, z0 -> CHARNOCK * Math.pow(frictionVelocity(speed, height, z0), 2))
                .skip(30)
                .findFirst()
                .orElseThrow());
  }
}
