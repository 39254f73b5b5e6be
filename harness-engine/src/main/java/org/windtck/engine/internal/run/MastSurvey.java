package org.windtck.engine.internal.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.windtck.engine.internal.exhibit.Exhibit;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.site.Masts;
import org.windtck.engine.internal.site.Overview;

/** Describes a plan's masts where there is no model to score. It judges nothing. */
public final class MastSurvey {
  private MastSurvey() {}

  /** Returns the sectors, fits and wind rose as a certificate without results. */
  public static Certificate of(Plan plan) {
    Instant started = Instant.now();
    Masts masts = new Masts(plan.site().masts(), plan.site().selection());
    List<Exhibit> exhibits = Overview.of(masts);
    List<String> notes = new ArrayList<>(masts.notes());
    masts
        .inputs()
        .forEach(
            file ->
                notes.add("The masts are in " + file.path() + " (SHA-256 " + file.sha256() + ")."));
    return new Certificate(
        started,
        Instant.now(),
        plan.toPlainWithoutSources(),
        plan.toleratesInconclusive(),
        false,
        List.of(),
        List.of(),
        notes,
        exhibits);
  }
}
