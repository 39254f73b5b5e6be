package org.windtck.api;

import java.util.Objects;
import java.util.regex.Pattern;

/** Who a source is. */
public final class SourceInfo {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

  private final String id;
  private final String vendor;
  private final String version;
  private final String description;

  private SourceInfo(String id, String vendor, String version, String description) {
    if (!ID.matcher(id).matches()) {
      throw new IllegalArgumentException(
          "a source's id has only letters, digits, '.', '_' and '-', but is '" + id + "'");
    }
    this.id = id;
    this.vendor = Objects.requireNonNull(vendor, "vendor");
    this.version = Objects.requireNonNull(version, "version");
    this.description = Objects.requireNonNull(description, "description");
  }

  /**
   * Creates an identity.
   *
   * @param id what plans and the command line call the source: letters, digits, '.', '_' and '-'
   * @param vendor who makes it
   * @param version its release; change it whenever the wind changes
   */
  public static SourceInfo of(String id, String vendor, String version) {
    return new SourceInfo(id, vendor, version, "");
  }

  /** Returns a copy with one line for {@code windtck list} and the report. */
  public SourceInfo withDescription(String line) {
    return new SourceInfo(id, vendor, version, line);
  }

  /** Returns what plans and the command line call the source. */
  public String id() {
    return id;
  }

  /** Returns who makes the source. */
  public String vendor() {
    return vendor;
  }

  /** Returns the source's release. */
  public String version() {
    return version;
  }

  /** Returns one line about the source, possibly empty. */
  public String description() {
    return description;
  }

  @Override
  public String toString() {
    return id + " " + version + " (" + vendor + ")";
  }
}
