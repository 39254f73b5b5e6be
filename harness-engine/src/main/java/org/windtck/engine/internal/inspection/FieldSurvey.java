package org.windtck.engine.internal.inspection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.FrameReader;
import org.windtck.api.Options;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.turbulence.contract.Contract;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.settings.Claims;
import org.windtck.engine.internal.turbulence.settings.ConditionTarget;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordGroups;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Reference;
import org.windtck.engine.internal.turbulence.summary.Resampled;
import org.windtck.engine.internal.turbulence.summary.Summarizer;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** One field, cut and checked as {@code certify} does it, and held to nothing. */
final class FieldSurvey {
  /** In m/s: so far above any chance mean that it alone gives the direction. */
  private static final double GALE = 1e4;

  private final WindRecord record;
  private final SummarySpec spec;
  private final Optional<Resampled> sample;
  private final List<String> faults = new ArrayList<>();

  /**
   * Reads the field.
   *
   * @param timed false for a box without a speed, whose steps are metres
   * @param complete whether its speed, height and scale are known, so that a model can be had
   */
  FieldSurvey(WindRecord record, boolean timed, boolean complete) throws IOException {
    this.record = record;
    RecordShape cut = RecordShape.of(record, RecordShape.hubHeightOf(record));
    spec =
        SummarySpec.of(
            timed
                ? cut
                : new RecordShape(
                    cut.points(),
                    cut.timeStep(),
                    record.samples(),
                    cut.components(),
                    cut.hubHeight(),
                    cut.origin()),
            SummarySpec.Needs.NOTHING,
            null);
    RecordGroups groups = new RecordGroups(spec);
    Optional<Contract> contract =
        complete
            ? Optional.of(new Contract(spec, target(record.claim()).model(), false, any -> true))
            : Optional.empty();
    List<RecordSummary> summaries =
        Summarizer.summarize(
            spec, record, "the record", record.meanSpeed().orElse(Summarizer.USUAL_SPEED));
    for (RecordSummary summary : summaries) {
      if (contract.isPresent()) {
        contract
            .get()
            .admit(
                summary,
                new RecordIdentity(
                    summary.label(), "", List.of(), record.claim(), "", record.duration()),
                summary.facts(),
                groups.size());
      } else {
        summary
            .faults()
            .forEach(
                fault ->
                    faults.add(
                        timed ? fault.text() : fault.text().replaceAll("(?<=\\d) s\\b", " m")));
      }
      if (timed && summary.finite()) {
        groups.add(summary.totals(), summary.facts());
      }
    }
    if (!timed && summaries.get(0).finite()) {
      RecordSummary straight =
          Summarizer.summarize(spec, blown(record), "", Summarizer.USUAL_SPEED).get(0);
      groups.add(straight.totals(), straight.facts());
    }
    contract.ifPresent(
        checks ->
            checks
                .faults()
                .all()
                .forEach(
                    blame ->
                        faults.add(summaries.size() == 1 ? blame.fault().text() : blame.text())));
    sample = groups.size() == 0 ? Optional.empty() : Optional.of(groups.resample());
  }

  /** Without a mean wind along x, each point would be turned into the mean that chance gave it. */
  private static WindRecord blown(WindRecord box) {
    return WindRecord.builder(box.points(), box.timeStep())
        .build(
            box.samples(),
            box.components().size(),
            () -> {
              FrameReader frames = box.open();
              return new FrameReader() {
                @Override
                public void next(double[][] frame) throws IOException {
                  frames.next(frame);
                  Arrays.setAll(frame[0], point -> frame[0][point] + GALE);
                }

                @Override
                public void close() throws IOException {
                  frames.close();
                }
              };
            });
  }

  RecordShape shape() {
    return spec.shape();
  }

  List<String> faults() {
    return faults.stream().distinct().toList();
  }

  /** Returns its records with finite values together, if it has any. */
  Optional<Pool> pool() {
    return sample.map(Resampled::whole);
  }

  /** Returns those records with the model of a claim. The field must be complete. */
  Evidence under(WindClaim claim) {
    ConditionTarget target = target(claim);
    return new Evidence(
        sample.orElseThrow(), Reference.of(target.model(), pool().orElseThrow()), target.context());
  }

  /** Returns what {@code certify} would hold the field to, if it made a claim. */
  HeldTo heldTo(WindClaim claim) {
    Options none = Options.of(Map.of());
    return new Claims(none, TurbulenceSettings.read(none))
        .heldTo(claim, record.meanSpeed().orElseThrow());
  }

  private ConditionTarget target(WindClaim claim) {
    return ConditionTarget.of(
        heldTo(claim).settings(),
        record.meanSpeed().orElseThrow(),
        OptionalDouble.empty(),
        shape().hubHeight());
  }
}
