package org.windtck.engine.internal.certificate;

import java.util.List;

/**
 * What a source's verdict means, and how far it reaches.
 *
 * @param standard the standard and edition that it was held to; possibly empty
 * @param summary the outcome in a few sentences, to be read first
 * @param notJudged what a pass does not cover
 * @param files one for each wind field on disk
 */
public record Scope(
    String standard, List<String> summary, List<String> notJudged, List<FileReport> files) {
  /** Says nothing. */
  public static final Scope NONE = new Scope("", List.of(), List.of(), List.of());
}
