package org.windtck.engine.internal.certificate;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.api.InputFile;
import org.windtck.api.SourceInfo;

/**
 * One source as it was tested.
 *
 * @param name its name in the plan, unique within a run
 * @param kind {@code synthetic}, {@code recorded} or {@code steady}
 * @param profile the id of the profile that it was held to
 * @param dropped records left out, by reason
 * @param notes assumptions and warnings that a certifier should read
 */
public record SourceReport(
    String name,
    SourceInfo info,
    String kind,
    String profile,
    List<ConditionReport> conditions,
    List<InputFile> inputs,
    Map<String, Long> dropped,
    List<String> notes) {
  /** Returns a copy with further notes in front. */
  public SourceReport withFirst(List<String> more) {
    return new SourceReport(
        name,
        info,
        kind,
        profile,
        conditions,
        inputs,
        dropped,
        Stream.concat(more.stream(), notes.stream()).toList());
  }
}
