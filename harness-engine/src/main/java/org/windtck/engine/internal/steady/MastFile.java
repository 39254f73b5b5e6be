package org.windtck.engine.internal.steady;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windtck.api.Options;
import org.windtck.engine.internal.plan.Layers;
import org.windtck.formats.internal.mast.MastOptions;

/** A file of mast data, and how to read it. */
public record MastFile(Path path, MastOptions options) {
  private static final String KEY = "masts";

  /** Reads {@code masts}: paths, or groups of a path and options over {@code mast-options}. */
  static List<MastFile> read(Options plan) {
    Options common = plan.section("mast-options");
    MastOptions forAll = MastOptions.from(common);
    Options.Entry entry = plan.entries().get(KEY);
    plan.skip(KEY);
    if (entry == null) {
      return List.of();
    }
    List<MastFile> files = new ArrayList<>();
    for (Object item : entry.value() instanceof List<?> list ? list : List.of(entry.value())) {
      Options one =
          Options.located(
              Map.of(KEY, new Options.Entry(item, entry.place(), entry.folder())), entry.place());
      files.add(
          item instanceof Options || item instanceof Map
              ? group(one.section(KEY), common)
              : new MastFile(one.path(KEY).orElseThrow(), forAll));
    }
    return files.stream().distinct().toList();
  }

  private static MastFile group(Options own, Options common) {
    Options all = Layers.over(common, own);
    Optional<Path> path = all.path("path");
    MastOptions options = MastOptions.from(all);
    all.rejectUnknownKeys();
    return new MastFile(
        path.orElseThrow(() -> own.invalid("path", "is needed: the file of mast data")), options);
  }
}
