package org.windtck.formats.internal.mast;

import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.channel.ColumnRoles;
import org.windtck.formats.internal.table.Column;

/**
 * The columns that hold one anemometer's ten-minute statistics.
 *
 * @param name the name of its mean's column, without a word such as "avg"
 * @param height metres above ground, or NaN if the name does not say
 * @param intensity a column of σ over the mean, which stands in for σ
 * @param direction the mean direction from the vane nearest in height
 */
public record Anemometer(
    String name,
    double height,
    Column mean,
    @Nullable Column sigma,
    @Nullable Column intensity,
    @Nullable Column maximum,
    @Nullable Column direction) {

  /** Says whether the file gives σ or the turbulence intensity. */
  public boolean hasTurbulence() {
    return sigma != null || intensity != null;
  }

  /** Returns the columns that it is read from. */
  public ColumnRoles roles() {
    return new ColumnRoles()
        .with("mean", mean)
        .with("sigma", sigma)
        .with("ti", sigma == null ? intensity : null)
        .with("max", maximum)
        .with("direction", direction);
  }
}
