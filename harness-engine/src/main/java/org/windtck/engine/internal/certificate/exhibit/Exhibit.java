package org.windtck.engine.internal.certificate.exhibit;

/** A plot or a table. All its text is plain text, and may come from a plugin or a file. */
public sealed interface Exhibit permits Chart, GridMap, Rose, Table {

  /** Returns the heading. */
  String title();

  /** Returns a sentence on how to read it, possibly empty. */
  String caption();
}
