package org.windtck.analysis.internal.mann;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * A quadrature rule for ∫ f(k) e^(ikd) dk over positive k₂ or k₃, in units of 1/L.
 *
 * <p>Gauss–Legendre panels widen geometrically from the origin. Within each, f is replaced by its
 * polynomial and the product with the exponential is integrated exactly (Filon's idea). So the
 * nodes need to resolve only the tensor, however fast the exponential turns.
 */
public final class WavenumberAxis {
  private static final int ORDER = 6;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(ORDER);
  private static final double[][] LEGENDRE = legendreAtNodes();

  /** The tensor beyond this multiple of max(k₁, 1/L) holds about 10⁻⁴ of a spectrum. */
  private static final double REACH = 400;

  private final double[] edges;

  private WavenumberAxis(double[] edges) {
    this.edges = edges;
  }

  /**
   * Lays out a rule.
   *
   * @param k1 the lowest k₁L to be served; the tensor has features as narrow as that
   * @param end where the integral ends
   * @param growth the logarithm of the ratio between the ends of an outer panel
   */
  public static WavenumberAxis of(double k1, double end, double growth) {
    double span = FastMath.asinh(end / k1);
    double[] edges = new double[(int) Math.ceil(span / growth) + 1];
    for (int i = 1; i < edges.length; i++) {
      edges[i] = k1 * Math.sinh(span * i / (edges.length - 1));
    }
    return new WavenumberAxis(edges);
  }

  /** Returns an end that stands for infinity at this k₁L. */
  public static double reach(double k1) {
    return REACH * Math.max(1, k1);
  }

  /** Returns the number of nodes. */
  public int size() {
    return (edges.length - 1) * ORDER;
  }

  double[] nodes() {
    double[] nodes = new double[size()];
    for (int i = 0; i < nodes.length; i++) {
      double low = edges[i / ORDER];
      nodes[i] = low + (edges[i / ORDER + 1] - low) * (1 + GAUSS.getPoint(i % ORDER)) / 2;
    }
    return nodes;
  }

  /**
   * The complex weight of each node. Those of the mirrored nodes −k are the conjugates.
   *
   * @param cos real parts
   * @param sin imaginary parts
   */
  public record Weights(double[] cos, double[] sin) {}

  /** Returns the weights for a separation d in units of L. */
  public Weights weights(double separation) {
    double[] cos = new double[size()];
    double[] sin = new double[size()];
    for (int panel = 0; panel < edges.length - 1; panel++) {
      double half = (edges[panel + 1] - edges[panel]) / 2;
      double centreCos = Math.cos((edges[panel] + half) * separation);
      double centreSin = Math.sin((edges[panel] + half) * separation);
      double[] bessel = sphericalBessel(half * separation);
      for (int node = 0; node < ORDER; node++) {
        // e^(iθx) = Σ (2n + 1) iⁿ j_n(θ) P_n(x), and the polynomial sees only n < ORDER.
        double[] p = LEGENDRE[node];
        double real = bessel[0] - 5 * bessel[2] * p[2] + 9 * bessel[4] * p[4];
        double imaginary = 3 * bessel[1] * p[1] - 7 * bessel[3] * p[3] + 11 * bessel[5] * p[5];
        double weight = half * GAUSS.getWeight(node);
        cos[panel * ORDER + node] = weight * (real * centreCos - imaginary * centreSin);
        sin[panel * ORDER + node] = weight * (real * centreSin + imaginary * centreCos);
      }
    }
    return new Weights(cos, sin);
  }

  private static double[] sphericalBessel(double x) {
    double[] j = new double[ORDER];
    if (Math.abs(x) > 0.25) {
      j[0] = Math.sin(x) / x;
      j[1] = (j[0] - Math.cos(x)) / x;
      for (int n = 2; n < ORDER; n++) {
        j[n] = (2 * n - 1) / x * j[n - 1] - j[n - 2];
      }
      return j;
    }
    // The recurrence loses its digits near zero, where three terms of the series are enough.
    double leading = 1;
    for (int n = 0; n < ORDER; n++) {
      j[n] = leading * (1 - x * x / (4 * n + 6) * (1 - x * x / (8 * n + 20)));
      leading *= x / (2 * n + 3);
    }
    return j;
  }

  private static double[][] legendreAtNodes() {
    double[][] values = new double[ORDER][ORDER];
    for (int node = 0; node < ORDER; node++) {
      double[] p = values[node];
      p[0] = 1;
      p[1] = GAUSS.getPoint(node);
      for (int n = 2; n < ORDER; n++) {
        p[n] = ((2 * n - 1) * p[1] * p[n - 1] - (n - 1) * p[n - 2]) / n;
      }
    }
    return values;
  }
}
