package org.windtck.reports.internal.data;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;

/** Writes the results in the XML that Surefire writes and CI servers read. */
public final class JunitXml {
  private JunitXml() {}

  private record Case(String className, String name, Verdict verdict, String reason) {}

  /** Returns the file's text. */
  public static String of(Certificate certificate) {
    List<Case> cases = cases(certificate);
    List<String> outcomes =
        cases.stream().map(each -> outcome(each.verdict(), certificate)).toList();
    long millis = Duration.between(certificate.started(), certificate.finished()).toMillis();
    Markup out = new Markup();
    out.open(
        "testsuite",
        "name",
        "windtck",
        "tests",
        cases.size(),
        "failures",
        Collections.frequency(outcomes, "failure"),
        "errors",
        0,
        "skipped",
        Collections.frequency(outcomes, "skipped"),
        "time",
        BigDecimal.valueOf(millis, 3));
    for (Case each : cases) {
      out.text("\n  ")
          .open("testcase", "classname", each.className(), "name", each.name(), "time", 0);
      String outcome = outcome(each.verdict(), certificate);
      String message = each.verdict().id() + ": " + each.reason();
      switch (outcome) {
        case "failure" ->
            out.element(outcome, each.reason(), "message", message, "type", each.verdict().id());
        case "skipped" -> out.empty(outcome, "message", message);
        default -> out.element(outcome, each.reason());
      }
      out.close();
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + out.text("\n").close() + "\n";
  }

  private static List<Case> cases(Certificate certificate) {
    List<Case> cases = new ArrayList<>();
    for (Result result : certificate.results()) {
      String name = result.check().name() + " [" + result.condition().label() + "]";
      cases.add(
          new Case(
              "windtck." + result.source(), name, result.counted(), result.finding().reason()));
    }
    // Without this case, a run that judged nothing would look green.
    certificate
        .verdictBeyondResults()
        .ifPresent(
            reason ->
                cases.add(
                    new Case(
                        "windtck",
                        "verdict",
                        certificate.partial() ? Verdict.NOT_APPLICABLE : certificate.verdict(),
                        reason)));
    return cases;
  }

  /** Returns the element that states a verdict. */
  private static String outcome(Verdict verdict, Certificate certificate) {
    return switch (verdict) {
      case FAIL -> "failure";
      case INCONCLUSIVE -> certificate.toleratesInconclusive() ? "skipped" : "failure";
      case NOT_APPLICABLE -> "skipped";
      case PASS -> "system-out";
    };
  }
}
