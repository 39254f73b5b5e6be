package org.windtck.engine.internal.certificate.json;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.windtck.api.HarnessVersion;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.exhibit.Table;

/** {@code certificate.json}, field by field, as {@code certificate.schema.json} describes it. */
public record StoredCertificate(
    int format,
    String verdict,
    boolean partial,
    Harness harness,
    Times times,
    List<String> notes,
    List<StoredResult> results,
    List<Source> sources,
    List<Table> tables,
    Map<String, Object> plan) {

  /** The release that made it. */
  public record Harness(String name, String version) {}

  /** In ISO 8601. Only these differ between identical runs. */
  public record Times(String started, String finished) {}

  /** A source as it was tested. */
  public record Source(
      String name,
      String id,
      String vendor,
      String version,
      String description,
      String kind,
      String profile,
      List<Sampled> conditions,
      List<Input> inputs,
      Map<String, Long> dropped,
      List<String> notes,
      String standard,
      List<String> summary,
      List<String> notJudged,
      List<FileReport> files) {
    static Source of(SourceReport source) {
      SourceInfo info = source.info();
      return new Source(
          source.name(),
          info.id(),
          info.vendor(),
          info.version(),
          info.description(),
          source.kind(),
          source.profile(),
          source.conditions().stream()
              .map(
                  each ->
                      new Sampled(
                          StoredCondition.of(each.condition()),
                          each.records(),
                          each.sampling(),
                          each.seeds()))
              .toList(),
          source.inputs().stream()
              .map(
                  input ->
                      new Input(
                          input.path().toString().replace(File.separatorChar, '/'), input.sha256()))
              .toList(),
          new TreeMap<>(source.dropped()),
          source.notes(),
          source.scope().standard(),
          source.scope().summary(),
          source.scope().notJudged(),
          source.scope().files());
    }
  }

  /** The wind of one condition. */
  public record Sampled(
      StoredCondition condition, int records, String sampling, List<Long> seeds) {}

  /** A file that was read. */
  public record Input(String path, String sha256) {}

  /** Returns the form in which a certificate is stored. */
  public static StoredCertificate of(Certificate run) {
    return new StoredCertificate(
        Certificate.FORMAT,
        run.verdict().id(),
        run.partial(),
        new Harness("WindTCK", HarnessVersion.get()),
        new Times(run.started().toString(), run.finished().toString()),
        run.notes(),
        run.results().stream().map(StoredResult::of).toList(),
        run.sources().stream().map(Source::of).toList(),
        run.exhibits().stream().filter(Table.class::isInstance).map(Table.class::cast).toList(),
        run.plan());
  }
}
