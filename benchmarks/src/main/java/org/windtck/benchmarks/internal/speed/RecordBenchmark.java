package org.windtck.benchmarks.internal.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.windtck.api.FrameReader;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Summarizer;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.formats.internal.wind.WindFiles;

/** Reading ten minutes at 20 Hz from a cached {@code .bts}, and summarising them from memory. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class RecordBenchmark extends Kernel {
  @Param({"3", "31"})
  public int side;

  private WindRecord record;
  private SummarySpec spec;
  private Path file;

  @Setup
  public void prepare() throws IOException {
    record = Fields.kaimal(side);
    spec =
        SummarySpec.of(
            RecordShape.of(record, RecordShape.hubHeightOf(record)),
            SummarySpec.Needs.gusts(List.of(3.0, 10.0)),
            null);
    file = Files.createTempFile("windtck-benchmark", ".bts");
    WindFiles.write(record, file);
  }

  @TearDown
  public void cleanUp() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public List<RecordSummary> summarize() throws IOException {
    return Summarizer.summarize(spec, record, "record", Summarizer.USUAL_SPEED);
  }

  @Benchmark
  public double[][] readBts() throws IOException {
    WindRecord read = WindFiles.read(file, Options.of(Map.of())).record();
    double[][] frame = new double[read.components().size()][read.points().size()];
    try (FrameReader frames = read.open()) {
      for (int step = 0; step < read.samples(); step++) {
        frames.next(frame);
      }
    }
    return frame;
  }
}
