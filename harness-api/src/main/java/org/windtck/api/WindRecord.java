package org.windtck.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Evenly sampled wind at one or more points: u alone, or u, v and w, in m/s with the mean included.
 *
 * <p>Immutable. Arrays are copied, so a source may reuse them. A generator needs only {@link #of};
 * the {@link #builder} serves other grids, recorded wind, and fields too large for memory.
 */
public final class WindRecord {
  private final List<Point> points;
  private final double timeStep;
  private final int samples;
  private final List<Component> components;
  private final FrameReader.Opener frames;
  private final OptionalDouble meanSpeed;
  private final OptionalDouble hubHeight;
  private final OptionalDouble topFrequency;
  private final OptionalDouble direction;
  private final Optional<Stability> stability;
  private final String label;
  private final WindClaim claim;
  private final List<Path> files;

  private WindRecord(Builder builder, int samples, int components, FrameReader.Opener frames) {
    if (samples < 1) {
      throw new IllegalArgumentException("a record needs at least one sample");
    }
    this.points = builder.points;
    this.timeStep = builder.timeStep;
    this.samples = samples;
    this.components = List.of(Component.values()).subList(0, components);
    this.frames = frames;
    this.meanSpeed = builder.meanSpeed;
    this.hubHeight = builder.hubHeight;
    this.label = builder.label;
    this.claim = builder.claim;
    this.files = builder.files;
    this.topFrequency = builder.topFrequency;
    this.direction = builder.direction;
    this.stability = builder.stability;
  }

  /** Answers a request with u alone, as {@code u[point][step]}. */
  public static WindRecord of(WindRequest request, double[][] u) {
    return answering(request).build(u);
  }

  /** Answers a request with all three components, each as {@code [point][step]}. */
  public static WindRecord of(WindRequest request, double[][] u, double[][] v, double[][] w) {
    return answering(request).build(u, v, w);
  }

  private static Builder answering(WindRequest request) {
    return builder(request.points(), request.timeStep())
        .meanSpeed(request.meanSpeed())
        .hubHeight(request.hubHeight());
  }

  /** Starts a record at the given points, with the given seconds between samples. */
  public static Builder builder(List<Point> points, double timeStep) {
    return new Builder(points, timeStep);
  }

  /** Returns the points, in the order of the data. */
  public List<Point> points() {
    return points;
  }

  /** Returns the seconds between samples. */
  public double timeStep() {
    return timeStep;
  }

  /** Returns the number of samples at each point. */
  public int samples() {
    return samples;
  }

  /** Returns the record's length in seconds: samples times the time step. */
  public double duration() {
    return samples * timeStep;
  }

  /** Returns u alone, or u, v and w. */
  public List<Component> components() {
    return components;
  }

  /** Returns the mean speed at hub height that the record claims, in m/s. */
  public OptionalDouble meanSpeed() {
    return meanSpeed;
  }

  /** Returns the hub height that the record claims, in metres. */
  public OptionalDouble hubHeight() {
    return hubHeight;
  }

  /** Returns the Hz up to which a measured record follows the wind; empty for a modelled one. */
  public OptionalDouble topFrequency() {
    return topFrequency;
  }

  /** Returns where a measured record's mean wind comes from, in degrees clockwise from north. */
  public OptionalDouble direction() {
    return direction;
  }

  /** Returns the stability of the air in which the record was measured. */
  public Optional<Stability> stability() {
    return stability;
  }

  /** Returns what messages call the record, possibly empty. */
  public String label() {
    return label;
  }

  /** Returns what the record's header and companion files state. */
  public WindClaim claim() {
    return claim;
  }

  /** Returns the files that hold the record, those with samples first; none for other records. */
  public List<Path> files() {
    return files;
  }

  /** Starts a pass through the samples. The caller closes it. */
  public FrameReader open() throws IOException {
    return frames.open();
  }

  /**
   * Returns one time series in m/s. Each call is a pass through the record; {@link #open} gives all
   * series in one.
   *
   * @param point an index into {@link #points}
   */
  public double[] series(Component component, int point) {
    if (!components.contains(component)) {
      throw new IllegalArgumentException("the record has no " + component.symbol());
    }
    double[] series = new double[samples];
    double[][] frame = new double[components.size()][points.size()];
    int index = components.indexOf(component);
    try (FrameReader reader = open()) {
      for (int step = 0; step < samples; step++) {
        reader.next(frame);
        series[step] = frame[index][point];
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return series;
  }

  /** Collects what a record claims about itself, and then its samples. */
  public static final class Builder {
    private final List<Point> points;
    private final double timeStep;
    private OptionalDouble meanSpeed = OptionalDouble.empty();
    private OptionalDouble hubHeight = OptionalDouble.empty();
    private String label = "";
    private WindClaim claim = WindClaim.NONE;
    private List<Path> files = List.of();
    private OptionalDouble topFrequency = OptionalDouble.empty();
    private OptionalDouble direction = OptionalDouble.empty();
    private Optional<Stability> stability = Optional.empty();

    private Builder(List<Point> points, double timeStep) {
      if (points.isEmpty()) {
        throw new IllegalArgumentException("a record needs at least one point");
      }
      this.points = List.copyOf(points);
      this.timeStep = WindRequest.positive("time step", timeStep);
    }

    /** States the mean speed at hub height that the record was made for, in m/s. */
    public Builder meanSpeed(double speed) {
      meanSpeed = OptionalDouble.of(WindRequest.positive("mean speed", speed));
      return this;
    }

    /** States the hub height in metres. Without it, the middle of the points is taken. */
    public Builder hubHeight(double height) {
      hubHeight = OptionalDouble.of(WindRequest.positive("hub height", height));
      return this;
    }

    /**
     * States that the record is measured, by an instrument that follows the wind up to a frequency
     * in Hz. Nothing above it is judged. A measured record that is stuck or calm is dropped, and
     * does not fail the source.
     */
    public Builder measuredUpTo(double frequency) {
      topFrequency = OptionalDouble.of(WindRequest.positive("top frequency", frequency));
      return this;
    }

    /** States where measured wind comes from, in degrees clockwise from north; NaN if unknown. */
    public Builder direction(double degrees) {
      direction = Double.isFinite(degrees) ? OptionalDouble.of(degrees) : OptionalDouble.empty();
      return this;
    }

    /** States the stability of measured wind, by which a profile may select records. */
    public Builder stability(Stability ofAir) {
      stability = Optional.of(ofAir);
      return this;
    }

    /** Names the record in messages, for example by its file. */
    public Builder label(String name) {
      label = Objects.requireNonNull(name, "label");
      return this;
    }

    /** Passes on what the record's header and companion files state. */
    public Builder claim(WindClaim stated) {
      claim = Objects.requireNonNull(stated, "claim");
      return this;
    }

    /**
     * Names the files that hold this one field, those with samples first, as {@link
     * TurbulenceSource#inputs} does. The field then gets a row and a verdict of its own.
     */
    public Builder files(List<Path> paths) {
      files = List.copyOf(paths);
      return this;
    }

    /** Makes a record of u alone, from {@code u[point][step]}. */
    public WindRecord build(double[][] u) {
      return copyOf(u);
    }

    /** Makes a record of three components, each as {@code [point][step]}. */
    public WindRecord build(double[][] u, double[][] v, double[][] w) {
      return copyOf(u, v, w);
    }

    /**
     * Makes a record whose samples are read when they are needed.
     *
     * @param components 1 for u alone, 3 for u, v and w
     */
    public WindRecord build(int samples, int components, FrameReader.Opener frames) {
      if (components != 1 && components != 3) {
        throw new IllegalArgumentException("a record has 1 or 3 components, not " + components);
      }
      return new WindRecord(this, samples, components, Objects.requireNonNull(frames, "frames"));
    }

    private WindRecord copyOf(double[][]... data) {
      double[][][] copy = new double[data.length][points.size()][];
      for (int c = 0; c < data.length; c++) {
        String name = Component.values()[c].symbol();
        if (data[c].length != points.size()) {
          throw new IllegalArgumentException(
              name
                  + " has "
                  + data[c].length
                  + " series for "
                  + points.size()
                  + " points; the order is [point][step]");
        }
        for (int p = 0; p < points.size(); p++) {
          copy[c][p] = data[c][p].clone();
          if (copy[c][p].length != copy[0][0].length) {
            throw new IllegalArgumentException(
                name
                    + " has "
                    + copy[c][p].length
                    + " samples at point "
                    + p
                    + ", but u has "
                    + copy[0][0].length
                    + " at point 0");
          }
        }
      }
      return build(copy[0][0].length, copy.length, () -> new ArrayFrames(copy));
    }
  }
}
