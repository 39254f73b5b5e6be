package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

/** Made-up fields, and comparisons of whole fields. */
final class Fields {
  static final Options NONE = Options.of(Map.of());

  private Fields() {}

  /** Returns noise about 11.3 m/s on a 4 x 3 grid whose centre is 10 m below the hub. */
  static WindRecord noise(int steps, int components) {
    Random random = new Random(steps);
    double[][][] data = new double[3][12][steps];
    for (int c = 0; c < 3; c++) {
      for (double[] series : data[c]) {
        double mean = c == 0 ? 11.3 : 0;
        Arrays.setAll(series, step -> mean + random.nextGaussian());
      }
    }
    WindRecord.Builder builder =
        WindRecord.builder(Point.grid(4, 3, 70, 45, 80), 0.2).meanSpeed(11.3).hubHeight(90);
    return components == 1 ? builder.build(data[0]) : builder.build(data[0], data[1], data[2]);
  }

  /** Returns all samples as {@code [component][point][step]}. */
  static double[][][] samples(WindRecord record) throws IOException {
    double[][] frame = new double[record.components().size()][record.points().size()];
    double[][][] all = new double[frame.length][frame[0].length][record.samples()];
    try (FrameReader reader = record.open()) {
      for (int step = 0; step < record.samples(); step++) {
        reader.next(frame);
        for (int c = 0; c < frame.length; c++) {
          for (int p = 0; p < frame[c].length; p++) {
            all[c][p][step] = frame[c][p];
          }
        }
      }
    }
    return all;
  }

  static void assertAlike(WindRecord actual, WindRecord expected, double tolerance)
      throws IOException {
    assertThat(actual.points()).isEqualTo(expected.points());
    assertThat(actual.timeStep()).isEqualTo(expected.timeStep());
    assertThat(actual.meanSpeed()).isEqualTo(expected.meanSpeed());
    assertThat(actual.hubHeight()).isEqualTo(expected.hubHeight());
    double[][][] got = samples(actual);
    double[][][] wanted = samples(expected);
    for (int c = 0; c < wanted.length; c++) {
      for (int p = 0; p < wanted[c].length; p++) {
        assertThat(got[c][p]).containsExactly(wanted[c][p], within(tolerance));
      }
    }
  }

  static double mean(double[] series) {
    return Arrays.stream(series).average().orElseThrow();
  }

  static double sigma(double[] series) {
    double mean = mean(series);
    return Math.sqrt(Arrays.stream(series).map(x -> (x - mean) * (x - mean)).sum() / series.length);
  }

  static void assertRefused(Path file, Options options, String... words) {
    assertThatThrownBy(() -> WindFiles.read(file, options).requireComplete())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  /** Damages a header at random: each result is refused in words, or can be read to its end. */
  static void fuzz(Path file, int headerBytes, Options options) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
        int[] values = {0, 0x7F, 0x80, 0xFF, random.nextInt(256)};
        damaged[random.nextInt(Math.min(headerBytes, damaged.length))] =
            (byte) values[random.nextInt(values.length)];
      }
      // Overwriting would make some file systems wait for the disk.
      Files.delete(file);
      Files.write(file, damaged);
      WindField field;
      try {
        field = WindFiles.read(file, options);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(file.getParent().toString());
        refused++;
        continue;
      }
      assertThat(
              Arrays.stream(samples(field.record()))
                  .flatMap(Arrays::stream)
                  .flatMapToDouble(Arrays::stream)
                  .allMatch(Double::isFinite))
          .isTrue();
    }
    assertThat(refused).isBetween(60, 595);
  }
}
