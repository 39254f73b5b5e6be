package org.windtck.formats.internal.channel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.TableReader;

/** Which columns were taken, and for what. */
public final class ColumnRoles {
  private final Map<String, String> headings = new LinkedHashMap<>();

  /** Adds a column, unless there is none. */
  public ColumnRoles with(String role, @Nullable Column column) {
    if (column != null) {
      headings.put(role, column.heading().isEmpty() ? column.toString() : column.heading());
    }
    return this;
  }

  /** Returns the headings by their role. */
  public Map<String, String> headings() {
    return Collections.unmodifiableMap(headings);
  }

  /** Returns a sentence that names the columns of a sensor or a file. */
  public String note(Object owner) {
    return headings.entrySet().stream()
        .map(role -> role.getKey() + " from " + TableReader.quote(role.getValue()))
        .collect(Collectors.joining(", ", owner + " takes its ", "."));
  }
}
