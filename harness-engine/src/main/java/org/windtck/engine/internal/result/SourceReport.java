package org.windtck.engine.internal.result;

import java.util.List;
import java.util.Map;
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
    List<String> notes) {}
