package org.windtck.reports.internal.plot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.reports.internal.markup.PathData;

/** The outline of one layer of a chart. */
final class LayerShape {
  /** Vertices of a line that are closer than this many pixels add nothing to see. */
  private static final double RESOLUTION = 0.5;

  private static final double WIDEST_BAR = 90;

  private final Frame frame;
  private final Layer layer;
  private final int count;
  private final int slot;
  private final int slots;
  private final PathData path = new PathData();

  /** Layers that share categories stand side by side, each in one of several slots. */
  LayerShape(Frame frame, Layer layer, int slot, int slots) {
    this.frame = frame;
    this.layer = layer;
    this.slot = slot;
    this.slots = slots;
    count = Math.min(layer.x().length, Math.min(layer.y().length, layer.top().length));
  }

  PathData trace() {
    switch (layer.mark()) {
      case LINE, DASHED -> runs(this::shown, this::line);
      case BAND -> runs(this::spanShown, this::band);
      case POINTS -> points();
      case BARS -> bars();
      case ERROR_BARS -> errorBars();
    }
    return path;
  }

  private boolean shown(int i) {
    return frame.x.shows(layer.x()[i]) && frame.y.shows(layer.y()[i]);
  }

  /** A span with one end off the axis runs to the edge: leaving it out would hide the doubt. */
  private boolean spanShown(int i) {
    double low = layer.y()[i];
    double high = layer.top()[i];
    return frame.x.shows(layer.x()[i])
        && !Double.isNaN(low)
        && !Double.isNaN(high)
        && (frame.y.shows(low) || frame.y.shows(high));
  }

  /** Hands over each unbroken run of indices, so that a missing value leaves a gap. */
  private void runs(IntPredicate present, Consumer<int[]> action) {
    int start = 0;
    for (int i = 0; i <= count; i++) {
      if (i == count || !present.test(i)) {
        if (i > start) {
          action.accept(IntStream.range(start, i).toArray());
        }
        start = i + 1;
      }
    }
  }

  private void line(int[] run) {
    path.dot(frame.toX(layer.x()[run[0]]), frame.toY(layer.y()[run[0]]));
    follow(run, layer.y());
  }

  private void band(int[] run) {
    line(run);
    follow(IntStream.range(0, run.length).map(i -> run[run.length - 1 - i]).toArray(), layer.top());
  }

  private void follow(int[] run, double[] values) {
    double lastX = Double.NEGATIVE_INFINITY;
    double lastY = 0;
    for (int i : run) {
      double x = frame.toX(layer.x()[i]);
      double y = frame.toY(values[i]);
      if (Math.abs(x - lastX) + Math.abs(y - lastY) >= RESOLUTION) {
        path.line(x, y);
        lastX = x;
        lastY = y;
      }
    }
  }

  private void points() {
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < count; i++) {
      double x = frame.toX(layer.x()[i]) + shift(markerPitch());
      double y = frame.toY(layer.y()[i]);
      if (shown(i) && taken.add((Math.round(x) << 32) + Math.round(y))) {
        path.dot(x, y);
      }
    }
  }

  private void errorBars() {
    for (int i = 0; i < count; i++) {
      if (spanShown(i)) {
        double x = frame.toX(layer.x()[i]) + shift(markerPitch());
        path.segment(x, frame.toY(layer.y()[i]), x, frame.toY(layer.top()[i]));
        for (double end : new double[] {layer.y()[i], layer.top()[i]}) {
          if (frame.y.shows(end)) {
            path.segment(x - 4, frame.toY(end), x + 4, frame.toY(end));
          }
        }
      }
    }
  }

  private void bars() {
    boolean lying = lying(frame.x.axis(), frame.y.axis());
    double width = barWidth(lying);
    for (int i = 0; i < count; i++) {
      if (shown(i)) {
        double x = frame.toX(layer.x()[i]);
        double y = frame.toY(layer.y()[i]);
        double start = (lying ? y : x) + shift(width) - width / 2;
        if (lying) {
          path.box(frame.toX(0), start, x, start + width);
        } else {
          path.box(
              Math.max(start, frame.left), frame.toY(0), Math.min(start + width, frame.right), y);
        }
      }
    }
  }

  /** Says whether bars run across the picture, as they do when only y has categories. */
  static boolean lying(Axis x, Axis y) {
    return x.categories().isEmpty() && !y.categories().isEmpty();
  }

  private double barWidth(boolean lying) {
    if (lying || frame.x.categorical()) {
      double pitch = lying ? frame.toY(0) - frame.toY(0.5) : frame.toX(0.5) - frame.toX(0);
      return Math.min(WIDEST_BAR, 1.5 * pitch / slots);
    }
    double[] centres = Arrays.stream(layer.x()).filter(frame.x::shows).map(frame::toX).toArray();
    return Math.max(1, Math.min(WIDEST_BAR, leastGap(centres)));
  }

  /** Returns the least distance between different values; infinite if there are not two. */
  static double leastGap(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .filter(gap -> gap > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double markerPitch() {
    return slots == 1 || !frame.x.categorical() ? 0 : barWidth(false);
  }

  private double shift(double pitch) {
    return (slot - (slots - 1) / 2.0) * pitch;
  }
}
