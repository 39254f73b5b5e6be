package org.windtck.recorded.internal.logger;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;

/** Sets up sources as the harness does. */
public final class Sources {
  private Sources() {}

  public static <S extends RecordedSource> S configure(S source, Path path, Map<String, ?> more) {
    Map<String, Object> values = new HashMap<>(more);
    values.put("paths", path.toString());
    Options options = Options.of(values);
    source.configure(options);
    options.rejectUnknownKeys();
    return source;
  }
}
