package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;

/** Describes a plan's masts where there is no model to score. It judges nothing. */
public final class MastSurvey implements Examination {
  private final Masts masts;

  /** Reads the masts that a plan's keys name. */
  public MastSurvey(Options keys) {
    SiteSettings site = SiteSettings.read(keys);
    keys.section("mast-options").rejectUnknownKeys();
    masts = new Masts(site.masts(), site.selection());
  }

  @Override
  public String name() {
    return "masts";
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Map.of();
  }

  @Override
  public Map<String, Object> plan() {
    return Map.of();
  }

  @Override
  public boolean uses(String key) {
    return SiteSettings.uses(key);
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    List<Exhibit> exhibits = Overview.of(masts);
    List<String> notes = new ArrayList<>(masts.notes());
    masts
        .inputs()
        .forEach(
            file ->
                notes.add("The masts are in " + file.path() + " (SHA-256 " + file.sha256() + ")."));
    return new Findings(Optional.empty(), List.of(), exhibits, notes, Map.of());
  }
}
