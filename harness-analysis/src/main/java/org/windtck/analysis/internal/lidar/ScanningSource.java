package org.windtck.analysis.internal.lidar;

import org.windtck.api.RecordedSource;

/** A source whose records come from a scan, and so show the wind along lines in space. */
public interface ScanningSource extends RecordedSource {
  /** Returns what the last pass through the records has seen. */
  ScanLines lines();
}
