package org.windtck.engine.internal.turbulence.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryCacheTest {
  @TempDir Path root;

  enum Kind {
    ONE,
    OTHER
  }

  record Inner(Kind kind, float level, List<Double> times) {}

  record Value(
      String name, boolean flag, int count, long[] hashes, double[][] table, List<Inner> inner) {}

  record Brief(double x) {}

  record Longer(double x, double y) {}

  record Renamed(double y) {}

  private static final Value VALUE =
      new Value(
          "σ₁",
          true,
          -3,
          new long[] {Long.MIN_VALUE},
          new double[][] {{Double.NaN, -0.0, Double.MIN_VALUE, 0.1 + 0.2}, {}},
          List.of(new Inner(Kind.OTHER, 0.1f, List.of(3.0))));

  private Path onlyEntry() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(".summary")).findFirst().orElseThrow();
    }
  }

  @Test
  void aValueComesBackBitForBitAndOnlyUnderItsKey() throws IOException {
    new SummaryCache<>(root, Value.class, "key").put(7, VALUE);
    SummaryCache<Value> cached = new SummaryCache<>(root, Value.class, "key");
    assertThat(cached.find(7).orElseThrow())
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(VALUE);
    Files.copy(onlyEntry(), onlyEntry().resolveSibling("8.summary"));
    assertThat(cached.find(8)).isEmpty();
    assertThat(new SummaryCache<>(root, Value.class, "other").find(7)).isEmpty();
  }

  @Test
  void everyCutAndEveryChangedByteCountsAsAbsent() throws IOException {
    SummaryCache<Value> cached = new SummaryCache<>(root, Value.class);
    cached.put(7, VALUE);
    Path file = onlyEntry();
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertThat(cached.find(7)).isEmpty();
      byte[] changed = whole.clone();
      changed[at] ^= 0x40;
      Files.write(file, changed);
      assertThat(cached.find(7)).isEmpty();
    }
  }

  @Test
  void anotherFormatCountsAsAbsent() throws IOException {
    new SummaryCache<>(root, Brief.class).put(7, new Brief(1));
    assertThat(new SummaryCache<>(root, Longer.class).find(7)).isEmpty();
    assertThat(new SummaryCache<>(root, Renamed.class).find(7)).isEmpty();
  }

  @Test
  void keysTellValuesApart() {
    assertThat(
            List.of(
                SummaryCache.keyOf("ab", "c"),
                SummaryCache.keyOf("a", "bc"),
                SummaryCache.keyOf(new Brief(1)),
                SummaryCache.keyOf(new Brief(2))))
        .doesNotHaveDuplicates();
    assertThat(SummaryCache.keyOf(new ArrayList<>(List.of(1.5))))
        .isEqualTo(SummaryCache.keyOf(List.of(1.5)));
  }
}
