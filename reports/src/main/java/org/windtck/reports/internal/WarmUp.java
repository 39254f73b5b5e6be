package org.windtck.reports.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.windtck.api.Point;
import org.windtck.engine.internal.exhibit.Axis;
import org.windtck.engine.internal.exhibit.Chart;
import org.windtck.engine.internal.exhibit.GridMap;
import org.windtck.engine.internal.exhibit.Layer;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.Finding;
import org.windtck.engine.internal.result.Limits;
import org.windtck.engine.internal.result.Measurement;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.reports.internal.allure.AllureReport;
import org.windtck.reports.internal.data.CertificateJson;

/** Renders a made-up run and discards it, so that classes and Allure's files are loaded. */
final class WarmUp {
  private WarmUp() {}

  static void run() {
    try {
      Certificate certificate = sample();
      CertificateJson.of(certificate);
      AllureReport.files(certificate);
    } catch (IOException | RuntimeException | LinkageError ignored) {
      // Writing the real report meets the same fault, and tells the user.
    }
  }

  private static Certificate sample() {
    double[] values = {1, 100};
    Range range = new Range(1, 100);
    List<Layer> layers =
        Stream.of(Layer.Mark.values()).map(mark -> Layer.of("", mark, 0, values, values)).toList();
    Finding finding =
        new Finding(
            Verdict.PASS,
            new Measurement(2, range, 2.0, new Limits(range, "", false), ""),
            "",
            Map.of(),
            List.of(
                new Chart("", "", Axis.log(""), Axis.linear(""), layers),
                new GridMap("", "", "", Point.grid(2, 1, 1, 1, 1), values, range)));
    Result result = new Result("", Condition.named(""), new Check("", null, "", ""), 1, finding);
    return new Certificate(
        Instant.EPOCH,
        Instant.EPOCH,
        Map.of(),
        false,
        false,
        List.of(),
        List.of(result),
        List.of(),
        List.of());
  }
}
