package org.windtck.engine.internal.certificate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A certificate in a few sentences, the same on the console and in the report.
 *
 * @param causes of the failures, each once; where nothing fails, of what is undecided for another
 *     reason than too few records
 * @param thin the results that more records would decide; none where something fails
 * @param nextStep what to do now
 */
public record Digest(List<Cause> causes, List<Result> thin, String nextStep) {
  /**
   * One estimate near a limit could ask for any number of records, so those this far beyond the
   * usual are left aside.
   */
  private static final int FAR_BEYOND = 4;

  private static final int MOST_NAMED = 9;

  /** Sums a certificate up. */
  public static Digest of(Certificate certificate) {
    Verdict verdict = certificate.verdict();
    Map<Boolean, List<Result>> byThinness =
        certificate.results().stream()
            .filter(result -> verdict != Verdict.PASS && result.counted() == verdict)
            .collect(
                Collectors.partitioningBy(
                    result ->
                        result.verdict() == Verdict.INCONCLUSIVE
                            && result.finding().details().containsKey(Finding.RECORDS_NEEDED)));
    List<Result> told = byThinness.getOrDefault(false, List.of());
    List<Cause> causes =
        Causes.shared(
            told.stream()
                .map(Result::source)
                .distinct()
                .flatMap(
                    source ->
                        Causes.of(
                            source,
                            told.stream().filter(result -> result.source().equals(source)).toList(),
                            files(certificate, source).toList())
                            .stream())
                .toList());
    List<Result> thin = byThinness.getOrDefault(true, List.of());
    return new Digest(
        causes,
        thin,
        switch (verdict) {
          case PASS -> afterPass(certificate);
          case FAIL -> afterFailure(certificate, causes);
          case INCONCLUSIVE, NOT_APPLICABLE -> whenUndecided(certificate, causes, thin);
        });
  }

  private static Stream<SourceReport> named(Certificate certificate, String source) {
    return certificate.sources().stream().filter(each -> each.name().equals(source));
  }

  /** Files that were passed over do not make those that fail a minority. */
  private static Stream<FileReport> files(Certificate certificate, String source) {
    return named(certificate, source)
        .flatMap(each -> each.scope().files().stream())
        .filter(file -> file.condition() != null || file.verdict().equals(Verdict.FAIL.id()));
  }

  private static boolean isGenerator(Certificate certificate, String source) {
    return named(certificate, source).anyMatch(each -> each.kind().equals("synthetic"));
  }

  private static String afterPass(Certificate certificate) {
    if (certificate.onlyDescribes()) {
      return "Read the profile file, and hold other wind to it with --profile.";
    }
    return "Copy the report's folder to keep it, since the next run replaces it. Its certificate.json is the record"
        + (certificate.sources().stream().anyMatch(each -> isGenerator(certificate, each.name()))
                && certificate.results().stream()
                    .noneMatch(result -> result.check().criterion().equals(Check.DRIFT))
            ? ", and can be the --baseline of a later run."
            : ".");
  }

  private static String afterFailure(Certificate certificate, List<Cause> causes) {
    Cause first = causes.get(0);
    long all = files(certificate, first.sources().get(0)).count();
    long failed =
        files(certificate, first.sources().get(0))
            .filter(file -> file.verdict().equals(Verdict.FAIL.id()))
            .count();
    if (first.results().isEmpty() || (!first.files().isEmpty() && 2 * failed <= all)) {
      return (failed == 1
              ? "Remove the file that fails, make a new one"
              : "Remove the " + failed + " files that fail, make new ones")
          + ", and certify again.";
    }
    String criterion = first.results().get(0).check().criterion();
    if (criterion.equals(Check.DRIFT)) {
      return "Find what has changed since the baseline, and undo it or accept a new baseline.";
    }
    String page = "the report's page of " + criterion + " has the evidence.";
    Optional<String> suited = first.suitedProfile();
    if (suited.isPresent()) {
      return "If that is the model you meant, run again with --profile "
          + suited.get()
          + ". If not, "
          + page;
    }
    if (isGenerator(certificate, first.sources().get(0))) {
      return (first.results().stream().allMatch(result -> result.finding().isConservative())
              ? "Decide whether overstated loads are acceptable, or else mend the generator; "
              : "Mend the generator and run again; ")
          + page;
    }
    return (all > 0
            ? "Check the order and how the files were made, and certify again; "
            : causes.size() > 1 ? "Start with the first cause; " : "Look into that cause; ")
        + page;
  }

  private static String whenUndecided(
      Certificate certificate, List<Cause> causes, List<Result> thin) {
    if (thin.isEmpty()) {
      return causes.isEmpty()
          ? certificate.partial()
              ? "Run the whole plan."
              : "Give records that the profile's criteria apply to; 'Not judged' says what they lack."
          : "Mend what is undecided, as its reason says, and run again.";
    }
    String source = thin.get(0).source();
    if (isGenerator(certificate, source)) {
      return "Allow more records with --records; "
          + recordsNeeded(thin).orElseThrow()
          + " or more are needed.";
    }
    return files(certificate, source).findAny().isPresent()
        ? "Add fields with new seeds, and certify again"
            + (thin.get(0).condition().speed() == null
                ? "."
                : "; or certify all speeds of the load case at once.")
        : "Add records, and run again; about "
            + recordsNeeded(thin).orElseThrow()
            + " in a condition would decide.";
  }

  /**
   * Returns about how many records would decide the undecided among some results, if any number
   * would.
   */
  public static OptionalLong recordsNeeded(List<Result> results) {
    long[] needed =
        results.stream()
            .filter(result -> result.counted() == Verdict.INCONCLUSIVE)
            .flatMap(
                result -> Stream.ofNullable(result.finding().details().get(Finding.RECORDS_NEEDED)))
            .mapToLong(Long::parseLong)
            .sorted()
            .toArray();
    return LongStream.of(needed)
        .filter(each -> each <= FAR_BEYOND * needed[(needed.length - 1) / 2])
        .max();
  }

  /** Says which criteria have too few records for a verdict, if any have. */
  public Optional<String> thinness() {
    return thin.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The records are too few to decide "
                + NumberText.some(
                    thin.stream().map(result -> result.check().criterion()).distinct().toList(),
                    MOST_NAMED)
                + ".");
  }
}
