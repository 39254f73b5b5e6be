package org.windtck.engine.internal.generation;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.formats.internal.wind.WindFiles;

/** A generator's record with the ordered length, level, shear and direction, and its claim. */
final class ShapedWind {
  /** What only the generator knows of its wind. */
  private static final Set<WindClaim.Key> FROM_GENERATOR =
      EnumSet.of(
          WindClaim.Key.MODEL,
          WindClaim.Key.MANN_LENGTH_SCALE,
          WindClaim.Key.MANN_GAMMA,
          WindClaim.Key.SCALED,
          WindClaim.Key.SIGMA_V_RATIO,
          WindClaim.Key.SIGMA_W_RATIO,
          WindClaim.Key.SHEAR,
          WindClaim.Key.UPFLOW,
          WindClaim.Key.YAW);

  private static final Set<WindClaim.Key> OF_LEVEL =
      EnumSet.of(WindClaim.Key.CLASS, WindClaim.Key.INTENSITY);

  private final FieldOrder order;
  private final Shaping shaping;
  private final WindRecord source;
  private final int samples;
  private final int[] written;
  private final List<Point> points;
  private final boolean shears;

  /** Each written point's value is its offset plus its factor times the generator's. */
  private final double[][] factors;

  private final double[][] offsets;

  private ShapedWind(FieldOrder order, WindRecord source) {
    this.order = order;
    this.shaping = order.shaping();
    this.source = source;
    if (shaping.towerPoints() > 0 && source.points().size() != order.request().points().size()) {
      throw new InputException("--tower: the generator has a grid of its own, with no tower");
    }
    boolean sameStep = Math.abs(source.timeStep() / order.request().timeStep() - 1) < 1e-6;
    boolean cuts = order.usable().isPresent() && (order.cut() || !WindFiles.isPeriodic(source));
    samples =
        cuts && sameStep ? Math.min(source.samples(), order.usableSamples()) : source.samples();
    written = shaping.written(source.points().size());
    points = IntStream.of(written).mapToObj(source.points()::get).toList();
    if (shaping.scale() != Shaping.Scale.NONE && isNpd()) {
      throw new InputException(
          "--scale: NPD wind has no σ₁ to be scaled to, since its speed gives its σ");
    }
    shears =
        order.shear().isPresent()
            && !order.shear().equals(source.claim().number(WindClaim.Key.SHEAR));
    factors = new double[source.components().size()][written.length];
    offsets = new double[factors.length][written.length];
    Stream.of(factors).forEach(each -> Arrays.fill(each, 1));
  }

  static WindRecord of(FieldOrder order, WindRecord source) throws IOException {
    return new ShapedWind(order, source).record();
  }

  private WindRecord record() throws IOException {
    boolean adjusts = shears || shaping.scale() != Shaping.Scale.NONE;
    if (adjusts) {
      measure();
    }
    boolean asItIs = !adjusts && !shaping.turns() && shaping.towerPoints() == 0;
    // A file's header needs the speed and the hub height, which a generator need not repeat.
    return WindRecord.builder(points, source.timeStep())
        .meanSpeed(order.request().meanSpeed())
        .hubHeight(order.request().hubHeight())
        .claim(claim())
        .build(
            samples,
            shaping.turns() ? 3 : factors.length,
            asItIs ? source::open : () -> new Frames(source.open()));
  }

  private boolean isNpd() {
    return source.claim().text(WindClaim.Key.MODEL).equals(Optional.of("npd"));
  }

  private WindClaim claim() {
    // A generator that is told its own level knows it better than the order does.
    boolean ownLevel =
        shaping.scale() == Shaping.Scale.NONE
            && source.claim().text(WindClaim.Key.INTENSITY).isPresent();
    WindClaim claim = WindClaim.NONE;
    for (Map.Entry<WindClaim.Key, String> ordered : order.claim().values().entrySet()) {
      if (isNpd() && OF_LEVEL.contains(ordered.getKey())) {
        continue;
      }
      claim =
          ownLevel && OF_LEVEL.contains(ordered.getKey())
              ? claim.with(
                  WindClaim.Key.INTENSITY,
                  source.claim().text(WindClaim.Key.INTENSITY).orElseThrow())
              : claim.with(ordered.getKey(), ordered.getValue());
    }
    for (Map.Entry<WindClaim.Key, String> stated : source.claim().values().entrySet()) {
      if (FROM_GENERATOR.contains(stated.getKey()) && claim.text(stated.getKey()).isEmpty()) {
        claim = claim.with(stated.getKey(), stated.getValue());
      }
    }
    if (order.shear().isPresent()) {
      claim = claim.with(WindClaim.Key.SHEAR, NumberText.exact(order.shear().getAsDouble()));
    }
    if (shaping.scale() != Shaping.Scale.NONE) {
      claim =
          claim
              .with(WindClaim.Key.SCALED, shaping.scale().name().toLowerCase(Locale.ROOT))
              .with(WindClaim.Key.SIGMA_V_RATIO, ratio(1))
              .with(WindClaim.Key.SIGMA_W_RATIO, ratio(2));
    }
    return claim.with(WindClaim.Key.PERIODIC, WindFiles.isPeriodic(source) && !order.cut());
  }

  /** Returns a component's σ over σ₁, as IEC 61400-1 has it for the generator's model. */
  private double ratio(int component) {
    String model = source.claim().text(WindClaim.Key.MODEL).orElse("");
    if (component == 0 || model.equals("von-karman")) {
      return 1;
    }
    return component == 2 ? 0.5 : model.equals("mann") ? 0.7 : 0.8;
  }

  /** Finds the factors and offsets, in a pass of its own. */
  private void measure() throws IOException {
    double[][] sums = new double[factors.length][written.length];
    double[][] squares = new double[factors.length][written.length];
    double[][] frame = new double[factors.length][source.points().size()];
    try (FrameReader reader = source.open()) {
      for (int step = 0; step < samples; step++) {
        reader.next(frame);
        for (int c = 0; c < factors.length; c++) {
          for (int p = 0; p < written.length; p++) {
            double value = frame[c][written[p]];
            sums[c][p] += value;
            squares[c][p] += value * value;
          }
        }
      }
    }
    WindRequest request = order.request();
    Point hub = new Point(0, request.hubHeight());
    int atHub =
        points.indexOf(Collections.min(points, Comparator.comparingDouble(hub::distanceTo)));
    for (int c = 0; c < factors.length; c++) {
      for (int p = 0; p < written.length; p++) {
        int at = shaping.scale() == Shaping.Scale.ALL ? p : atHub;
        double variance = squares[c][at] / samples - Math.pow(sums[c][at] / samples, 2);
        if (shaping.scale() != Shaping.Scale.NONE && variance > 1e-9) {
          factors[c][p] = ratio(c) * request.sigma() / Math.sqrt(variance);
        }
        double mean = sums[c][p] / samples;
        double wanted =
            c == 0 && shears
                ? request.meanSpeed()
                    * Math.pow(points.get(p).z() / hub.z(), order.shear().orElseThrow())
                : mean;
        offsets[c][p] = wanted - factors[c][p] * mean;
      }
    }
  }

  private final class Frames implements FrameReader {
    private final FrameReader generated;
    private final double[][] from = new double[factors.length][source.points().size()];
    private final double[] cosines = angles().map(Math::cos).toArray();
    private final double[] sines = angles().map(Math::sin).toArray();

    Frames(FrameReader generated) {
      this.generated = generated;
    }

    private DoubleStream angles() {
      double hub = order.request().hubHeight();
      return points.stream()
          .mapToDouble(point -> Math.toRadians(shaping.yaw() - shaping.veer() * (point.z() - hub)));
    }

    @Override
    public void next(double[][] frame) throws IOException {
      generated.next(from);
      for (int c = 0; c < from.length; c++) {
        for (int p = 0; p < written.length; p++) {
          frame[c][p] = offsets[c][p] + factors[c][p] * from[c][written[p]];
        }
      }
      if (shaping.turns()) {
        turn(frame[0], frame[1], frame[2]);
      }
    }

    /** Tilts and then yaws the whole vector, as TurbSim does. */
    private void turn(double[] u, double[] v, double[] w) {
      if (from.length == 1) {
        Arrays.fill(v, 0);
        Arrays.fill(w, 0);
      }
      double cos = Math.cos(Math.toRadians(shaping.upflow()));
      double sin = Math.sin(Math.toRadians(shaping.upflow()));
      for (int p = 0; p < written.length; p++) {
        double level = u[p] * cos - w[p] * sin;
        w[p] = u[p] * sin + w[p] * cos;
        u[p] = level * cosines[p] - v[p] * sines[p];
        v[p] = level * sines[p] + v[p] * cosines[p];
      }
    }

    @Override
    public void close() throws IOException {
      generated.close();
    }
  }
}
