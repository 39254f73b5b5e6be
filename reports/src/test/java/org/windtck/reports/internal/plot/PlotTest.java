package org.windtck.reports.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.windtck.api.Point;
import org.windtck.api.Sensor;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.reports.internal.markup.Markup;

class PlotTest {
  private static final double[] AWKWARD = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    0,
    -1,
    1,
    1 + 1e-15,
    1 + 1e-8,
    2,
    1e-299,
    9e299,
    -9e299,
    Double.MAX_VALUE,
    Double.MIN_VALUE
  };

  @Test
  void ticksAreRoundNumbers() {
    assertThat(labels(Axis.linear(""), -0.2, 0.61))
        .containsExactly("−0.2", "0", "0.2", "0.4", "0.6");
    assertThat(labels(Axis.log(""), 0.001, 3)).containsExactly("0.001", "0.01", "0.1", "1");
    assertThat(labels(Axis.log(""), 1, 20)).containsExactly("1", "2", "5", "10", "20");
    assertThat(labels(Axis.log(""), 1e-9, 1e-6)).containsExactly("1e−9", "1e−8", "1e−7", "1e−6");
  }

  @Test
  void aLogAxisPutsTheGeometricMeanInTheMiddle() {
    AxisScale scale =
        AxisScale.around(Axis.log(""), DoubleStream.of(1, 100, 0, -5, Double.NaN), false);
    assertThat(scale.fraction(10)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aMissingValueLeavesAGapInALine() {
    double[] x = {1, 2, 3, 4, 5};
    Layer line = Layer.of("", Layer.Mark.LINE, Layer.SOURCE, x, new double[] {1, 2, 0, 4, 5});
    Document plot = draw(new Chart("", "", Axis.linear(""), Axis.log(""), List.of(line)));
    assertThat(plot.select("path[stroke=#0072b2]").attr("d")).matches("(M[^M]+L[^M]+){2}");
  }

  @Test
  void aSmallMapPrintsItsValuesWithTheLowestRowAtTheBottom() {
    Document plot =
        draw(new GridMap("", "", "", Point.grid(1, 2, 0, 40, 90), new double[] {1.25, 2.75}, 0, 4));
    double lower = Double.parseDouble(plot.select("text:containsOwn(1.25)").attr("y"));
    assertThat(Double.parseDouble(plot.select("text:containsOwn(2.75)").attr("y")))
        .isLessThan(lower);
  }

  @Test
  void aSiteHasNorthUpAndNamesItsMasts() {
    GridMap.Site site =
        new GridMap.Site(
            List.of(new GridMap.Arrow(0, 0, 20, 20)), List.of(new Sensor("M1", 10, 10, 40)));
    Document plot =
        draw(
            new GridMap(
                "",
                "",
                "",
                Point.grid(30, 20, 290, 190, 0),
                new double[600],
                0,
                1,
                new GridMap.Axes("x, east (m)", "y, north (m)"),
                Optional.of(site)));
    double[] shaft =
        Stream.of(plot.select(".wt-arrows").attr("d").substring(1).split("[ML ]"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(shaft[2] - shaft[0]).isPositive().isCloseTo(shaft[1] - shaft[3], within(0.2));
    assertThat(plot.text()).contains("M1", "x, east (m)", "y, north (m)");
  }

  @Test
  void aLargeMapStaysCompact() {
    double[] values = new SplittableRandom(1).doubles(10_000).toArray();
    Document plot = draw(new GridMap("", "", "", Point.grid(100, 100, 99, 99, 90), values, 0, 1));
    assertThat(plot.select("path").size()).isLessThan(50);
    assertThat(plot.html().length()).isLessThan(350_000);
  }

  @Test
  void awkwardValuesGiveFiniteCoordinates() {
    SplittableRandom random = new SplittableRandom(1);
    List<Axis> axes =
        List.of(Axis.linear(""), Axis.log(""), new Axis("", false, List.of("a", "b")));
    for (int round = 0; round < 1000; round++) {
      Layer.Mark mark = Layer.Mark.values()[round % 6];
      Layer layer =
          new Layer(
              "a", mark, random.nextInt(-3, 9), awkward(random), awkward(random), awkward(random));
      List<Point> points =
          Arrays.stream(awkward(random))
              .filter(Double::isFinite)
              .mapToObj(y -> new Point(y, random.nextInt(2)))
              .toList();
      Range range = new Range(pick(random), pick(random));
      Markup out = new Markup();
      Exhibits.draw(
          List.of(
              new Chart(
                  "", "", axes.get(random.nextInt(3)), axes.get(random.nextInt(3)), List.of(layer)),
              new GridMap("", "", "", points, awkward(random), range.low(), range.high())),
          out);
      Gauge.large(
          new Measurement(pick(random), range, pick(random), new Limits(range, "", false), ""),
          out);
      assertThat(out.toString()).doesNotContainPattern("=\"[^\"]*(NaN|Infinity|\\d{7})");
    }
  }

  private static double[] awkward(SplittableRandom random) {
    return DoubleStream.generate(() -> pick(random)).limit(random.nextInt(5)).toArray();
  }

  private static double pick(SplittableRandom random) {
    return AWKWARD[random.nextInt(AWKWARD.length)];
  }

  private static List<String> labels(Axis axis, double low, double high) {
    return AxisScale.around(axis, DoubleStream.of(low, high), false).ticks(8).stream()
        .map(AxisScale.Tick::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  private static Document draw(Exhibit exhibit) {
    Markup out = new Markup();
    Exhibits.draw(List.of(exhibit), out);
    return Jsoup.parse(out.toString());
  }
}
