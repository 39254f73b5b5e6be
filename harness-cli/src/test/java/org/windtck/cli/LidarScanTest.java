package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.kaimal.internal.KaimalSource;
import org.windtck.recorded.internal.lidar.LidarSource;
import org.windtck.recorded.internal.logger.Contents;
import org.windtck.testing.internal.BowTieScan;

/** A field of the Kaimal generator, seen through the Lysefjord's three lidars. */
class LidarScanTest {
  private static final int RECORDS = 2;

  /** Cells that become points too, and would otherwise copy the wind of the nearest other. */
  private static final List<Point> ON_DIAGONALS =
      List.of(new Point(-13, 36), new Point(13, 76), new Point(-21, 42), new Point(21, 70));

  @TempDir Path folder;

  @Test
  void aBowTieGivesBackTheWindAndItsC1() throws IOException {
    KaimalSource generator = new KaimalSource();
    generator.configure(Options.of(Map.of()));
    WindRecord field =
        generator.generate(
            WindRequest.of(7, BowTieScan.MIDDLE, TurbulenceClass.B.sigma(7))
                .withPoints(
                    Stream.concat(BowTieScan.cross().stream(), ON_DIAGONALS.stream()).toList())
                .withTiming(600 * RECORDS + 10, 0.1));
    Path scan = folder.resolve("scan.csv");
    BowTieScan.PAPER.write(field, scan);
    assertThat(Contents.of(scan, Options.of(Map.of()))).contains(MeasuredKind.LIDAR);

    LidarSource lidar = new LidarSource();
    lidar.configure(Options.of(Map.of("paths", scan.toString())));
    try (Stream<WindRecord> records = lidar.records()) {
      WindRecord first = records.findFirst().orElseThrow();
      Point middle = new Point(0, BowTieScan.MIDDLE);
      double[] seen = first.series(Component.U, first.points().indexOf(middle));
      double[] made = field.series(Component.U, field.points().indexOf(middle));
      double[] sampled = IntStream.range(0, 600).mapToDouble(second -> made[10 * second]).toArray();
      assertThat(StatUtils.mean(seen)).isCloseTo(StatUtils.mean(sampled), withinPercentage(0.5));
      assertThat(new PearsonsCorrelation().correlation(seen, sampled)).isGreaterThan(0.95);
    }

    Certificate certificate =
        MeasuredProfilesTest.run(folder, "sources: [{id: lidar, options: {paths: scan.csv}}]");
    assertThat(MeasuredProfilesTest.failed(certificate)).isEmpty();
    assertThat(MeasuredProfilesTest.finding(certificate, "coherence-c1").measurement().estimate())
        .isCloseTo(12, withinPercentage(15));
    assertThat(MeasuredProfilesTest.finding(certificate, "gust-mean-3s").reason())
        .contains("only up to 0.1 Hz");
  }
}
