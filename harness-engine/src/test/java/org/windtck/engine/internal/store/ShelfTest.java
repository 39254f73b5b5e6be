package org.windtck.engine.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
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

  record Unfit(Thread thread) {}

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
    new Shelf<>(root, Value.class, "key").put(7, VALUE);
    Shelf<Value> shelf = new Shelf<>(root, Value.class, "key");
    assertThat(shelf.find(7).orElseThrow())
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(VALUE);
    Files.copy(onlyEntry(), onlyEntry().resolveSibling("8.summary"));
    assertThat(shelf.find(8)).isEmpty();
    assertThat(new Shelf<>(root, Value.class, "other").find(7)).isEmpty();
  }

  @Test
  void everyCutAndEveryChangedByteCountsAsAbsent() throws IOException {
    Shelf<Value> shelf = new Shelf<>(root, Value.class);
    shelf.put(7, VALUE);
    Path file = onlyEntry();
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertThat(shelf.find(7)).isEmpty();
      byte[] changed = whole.clone();
      changed[at] ^= 0x40;
      Files.write(file, changed);
      assertThat(shelf.find(7)).isEmpty();
    }
  }

  @Test
  void anotherFormatIsAnotherKey() throws IOException {
    new Shelf<>(root, Brief.class).put(7, new Brief(1));
    assertThat(new Shelf<>(root, Longer.class).find(7)).isEmpty();
    assertThat(new Shelf<>(root, Renamed.class).find(7)).isEmpty();
    assertThatThrownBy(() -> new Shelf<>(root, Unfit.class)).hasMessageContaining("Thread");
  }

  @Test
  void keysTellValuesApart() {
    assertThat(
            List.of(
                Keys.of("ab", "c"),
                Keys.of("a", "bc"),
                Keys.of(new Brief(1)),
                Keys.of(new Brief(2)),
                Keys.of((DoubleUnaryOperator) x -> 30 / x),
                Keys.of((DoubleUnaryOperator) x -> 40 / x)))
        .doesNotHaveDuplicates();
    assertThat(Keys.of(new ArrayList<>(List.of(1.5)))).isEqualTo(Keys.of(List.of(1.5)));
  }
}
