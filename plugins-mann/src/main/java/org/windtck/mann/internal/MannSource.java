package org.windtck.mann.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windtck.api.HarnessVersion;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

/** The source {@code mann}: Fourier boxes of Mann (1998), with u, v and w. */
public final class MannSource implements SyntheticSource {
  private static final int BOXES_KEPT = 4;

  /** By request without its seed, the most recently used last. */
  private final Map<WindRequest, SharedBox> boxes = new LinkedHashMap<>(16, 0.75f, true);

  private MannSettings settings = MannSettings.of(Options.of(Map.of()));

  @Override
  public SourceInfo info() {
    return SourceInfo.of("mann", "WindTCK", HarnessVersion.get())
        .withDescription("Mann's uniform-shear turbulence, from a three-dimensional Fourier box");
  }

  @Override
  public synchronized void configure(Options options) {
    settings = MannSettings.of(options);
    boxes.clear();
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public WindRecord generate(WindRequest request) {
    return shared(request.withSeed(0)).get().generate(request.seed());
  }

  private synchronized SharedBox shared(WindRequest key) {
    SharedBox box = boxes.computeIfAbsent(key, request -> new SharedBox(request, settings));
    if (boxes.size() > BOXES_KEPT) {
      boxes.remove(boxes.keySet().iterator().next());
    }
    return box;
  }

  /** Makes a box once, without holding up the threads that want another. */
  private static final class SharedBox {
    private final WindRequest request;
    private final MannSettings settings;
    private @Nullable MannBox box;

    SharedBox(WindRequest request, MannSettings settings) {
      this.request = request;
      this.settings = settings;
    }

    synchronized MannBox get() {
      if (box == null) {
        box = new MannBox(request, settings.at(request));
      }
      return box;
    }
  }
}
