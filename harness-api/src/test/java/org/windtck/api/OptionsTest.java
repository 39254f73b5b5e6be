package org.windtck.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  private static Options at(String key, Object value) {
    return Options.located(
        Map.of(key, new Options.Entry(value, "plan.yaml:7", Path.of("site"))), "plan.yaml:5");
  }

  @Test
  void valuesAreReadByType() {
    Options options =
        Options.of(
            Map.of("a", "1.5e1", "b", List.of(1, "2"), "c", "Yes", "d", "w", "e", Map.of("f", 3)));
    assertThat(options.number("a")).hasValue(15);
    assertThat(options.numbers("b")).containsExactly(1.0, 2.0);
    assertThat(options.flag("c", false)).isTrue();
    assertThat(options.choice("d", Component.class)).hasValue(Component.W);
    assertThat(options.section("e").integer("f", 0, 5)).hasValue(3);
    assertThat(options.text("absent")).isEmpty();
    assertThat(at("file", "x.bts").path("file")).hasValue(Path.of("site", "x.bts"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5", "NaN", "1e999", "12f", "0x10", ""})
  void whatIsNoPlainNumberIsRefusedWithItsPlace(String text) {
    assertThatThrownBy(() -> at("speed", text).number("speed"))
        .hasMessageStartingWith("plan.yaml:7: 'speed' must be a number");
  }

  @Test
  void aGroupMayBeOpenedTwice() {
    Options options = Options.of(Map.of("grid", Map.of("columns", 3, "rows", 2)));
    assertThat(options.section("grid").number("columns")).hasValue(3);
    assertThat(options.section("grid").number("rows")).hasValue(2);
    options.rejectUnknownKeys();
  }

  @Test
  void aKeyThatNobodyAskedForIsRefusedAlsoWhenNested() {
    Options options = at("grid", Map.of("colums", 3));
    options.section("grid").integer("columns", 1, 9);
    assertThatThrownBy(options::rejectUnknownKeys)
        .hasMessageStartingWith("plan.yaml:7: unknown key 'colums'; did you mean 'columns'?");
  }
}
