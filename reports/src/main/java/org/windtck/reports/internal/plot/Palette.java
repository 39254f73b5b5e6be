package org.windtck.reports.internal.plot;

import java.util.HexFormat;
import java.util.List;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** Colours that readers with colour blindness can tell apart. */
final class Palette {
  static final String INK = "#222";
  static final String LIMIT = "#c62828";

  /**
   * Okabe and Ito's set, without its yellow and vermilion, then Tol's indigo, olive, wine and teal.
   */
  private static final List<String> SERIES =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#332288", "#999933", "#882255",
          "#44aa99");

  private static final int BELOW = 0x2166ac;
  private static final int NEUTRAL = 0xf2f2f2;
  private static final int ABOVE = 0xb35806;

  private Palette() {}

  static String of(int colour) {
    return switch (colour) {
      case Layer.REFERENCE -> INK;
      case Layer.LIMIT -> LIMIT;
      default -> SERIES.get(Math.floorMod(colour, SERIES.size()));
    };
  }

  /** Returns blue at -1, near white at 0 and brown at 1. */
  static String diverging(double position) {
    int end = position < 0 ? BELOW : ABOVE;
    int rgb = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (NEUTRAL >> shift) & 0xff;
      int to = (end >> shift) & 0xff;
      rgb |= (int) Math.round(from + (to - from) * Math.abs(position)) << shift;
    }
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
