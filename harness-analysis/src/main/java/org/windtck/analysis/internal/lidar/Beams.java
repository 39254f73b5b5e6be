package org.windtck.analysis.internal.lidar;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.windtck.api.InputException;

/** Three beams that meet in a point: the matrix M of equations 1 and 2. */
public final class Beams {
  /** The condition number from which a retrieval is not trusted. */
  public static final double CONDITION_LIMIT = 10;

  private final Vector3D[] units = new Vector3D[3];
  private final SingularValueDecomposition decomposition;

  /**
   * Takes each beam's angles in degrees.
   *
   * @param azimuths clockwise from north
   * @param elevations above the horizontal
   */
  public Beams(double[] azimuths, double[] elevations) {
    double[][] rows = new double[3][];
    for (int i = 0; i < 3; i++) {
      rows[i] = unit(azimuths[i], elevations[i]);
      units[i] = new Vector3D(rows[i]);
    }
    decomposition = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
  }

  /** Returns the unit vector along a beam, from its angles in degrees. */
  public static double[] unit(double azimuth, double elevation) {
    double alpha = Math.toRadians(azimuth);
    double beta = Math.toRadians(elevation);
    return new double[] {
      Math.sin(alpha) * Math.cos(beta), Math.cos(alpha) * Math.cos(beta), Math.sin(beta)
    };
  }

  /** Returns how much the retrieval can magnify a relative error: 1 for beams at right angles. */
  public double conditionNumber() {
    return decomposition.getConditionNumber();
  }

  /** Says why beams with a condition number at or above the limit are refused. */
  public static String refusal(double conditionNumber) {
    String number =
        conditionNumber < 1e6 ? String.format(Locale.ROOT, "%.1f", conditionNumber) : "infinite";
    return "the three beams are nearly coplanar: their condition number is "
        + number
        + " and must be under 10, or noise swamps the wind across their plane;"
        + " move a lidar out of that plane";
  }

  /**
   * Returns the wind east, north and up.
   *
   * @param lineOfSight each beam's speed, positive away from its lidar
   * @throws InputException if the beams are nearly coplanar
   */
  public double[] retrieve(double[] lineOfSight) {
    if (!(conditionNumber() < CONDITION_LIMIT)) {
      throw new InputException(refusal(conditionNumber()));
    }
    return decomposition.getSolver().solve(MatrixUtils.createRealVector(lineOfSight)).toArray();
  }

  /** Returns the point nearest to the beams from these lidars, or NaN if they are parallel. */
  public double[] meetingPoint(List<double[]> lidars) {
    RealMatrix sum = MatrixUtils.createRealMatrix(3, 3);
    RealVector target = MatrixUtils.createRealVector(new double[3]);
    for (int i = 0; i < 3; i++) {
      RealVector unit = MatrixUtils.createRealVector(units[i].toArray());
      RealMatrix across = MatrixUtils.createRealIdentityMatrix(3).subtract(unit.outerProduct(unit));
      sum = sum.add(across);
      target = target.add(across.operate(MatrixUtils.createRealVector(lidars.get(i))));
    }
    var solver = new LUDecomposition(sum).getSolver();
    return solver.isNonSingular() ? solver.solve(target).toArray() : Vector3D.NaN.toArray();
  }
}
