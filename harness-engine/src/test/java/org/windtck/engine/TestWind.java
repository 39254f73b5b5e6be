package org.windtck.engine;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

/** A correct generator, which an option can break. */
public class TestWind implements SyntheticSource {
  static final Set<Thread> CALLERS = ConcurrentHashMap.newKeySet();

  private String fault = "none";
  private int calls;

  @Override
  public SourceInfo info() {
    return SourceInfo.of("test-wind", "Made-up Vendor", "1");
  }

  @Override
  public void configure(Options options) {
    fault = options.text("fault").orElse("none");
    if (fault.equals("set-up")) {
      throw new IllegalStateException("no licence");
    }
  }

  @Override
  public WindRecord generate(WindRequest request) throws InterruptedException {
    CALLERS.add(Thread.currentThread());
    calls++;
    if (fault.equals("always-nothing")) {
      return null;
    }
    long seed =
        fault.equals("ignores-seed") ? 1 : fault.equals("keeps-state") ? calls : request.seed();
    double[][][] field = field(request.withSeed(seed), fault.equals("half-length") ? 170.1 : 340.2);
    switch (calls == 3 ? fault : "") {
      case "throws" -> throw new IllegalStateException("solver diverged");
      case "overflows" -> throw new StackOverflowError();
      case "hangs" -> Thread.sleep(Long.MAX_VALUE);
      case "nothing" -> {
        return null;
      }
      case "nan" -> field[2][0][17] = Double.NaN;
      case "dead" -> Arrays.fill(field[0][1], 11);
      case "repeats" -> System.arraycopy(field[0][0], 0, field[0][0], 300, 300);
      case "short" -> field[0] = field[1] = field[2] = new double[request.points().size()][7];
      default -> {}
    }
    return fault.equals("u-only")
        ? WindRecord.of(request, field[0])
        : WindRecord.of(request, field[0], field[1], field[2]);
  }

  static double[][][] field(WindRequest request, double lengthScale) {
    KaimalModel model = KaimalModel.of(request.meanSpeed(), request.sigma(), lengthScale, 12, 0.12);
    double[][][] field = new double[3][request.points().size()][request.samples()];
    for (Component component : Component.values()) {
      float[][] series =
          new VeersSynthesis(
                  model, component, request.points(), request.samples(), request.timeStep())
              .generate(request.seed(), Amplitudes.GAUSSIAN);
      for (int point = 0; point < series.length; point++) {
        float[] values = series[point];
        Arrays.setAll(
            field[component.ordinal()][point],
            step -> values[step] + (component == Component.U ? request.meanSpeed() : 0));
      }
    }
    return field;
  }
}
