package org.windtck.benchmarks.internal.defects;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.windtck.api.HarnessVersion;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

/** The source {@code defective}: a generator with the mistake that an option names. */
public final class DefectiveSource implements SyntheticSource {
  private final Map<WindRequest, LongFunction<float[][][]>> prepared = new ConcurrentHashMap<>();
  private Consumer<FieldRecipe> mistake = recipe -> {};
  private int components = 3;

  /** Called by {@code ServiceLoader}. */
  public DefectiveSource() {}

  @Override
  public SourceInfo info() {
    return SourceInfo.of("defective", "WindTCK", HarnessVersion.get())
        .withDescription("A generator with a known mistake");
  }

  @Override
  public void configure(Options options) {
    String id = options.text("defect").orElse("");
    Optional<Dial> dial =
        Dial.ALL.stream().filter(candidate -> candidate.id().equals(id)).findFirst();
    if (dial.isPresent()) {
      double size = options.number("size").orElseThrow(() -> options.invalid("size", "is missing"));
      mistake = recipe -> dial.get().mistake().accept(recipe, size);
      components = dial.get().components();
    } else {
      mistake =
          DefectCatalogue.ALL.stream()
              .filter(defect -> defect.id().equals(id))
              .findFirst()
              .orElseThrow(() -> options.invalid("defect", "must be one of " + DefectCatalogue.ALL))
              .mistake();
    }
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public WindRecord generate(WindRequest request) {
    FieldRecipe recipe = new FieldRecipe(request);
    mistake.accept(recipe);
    return recipe.make(
        prepared.computeIfAbsent(request.withSeed(0), unused -> recipe.prepare(components)));
  }
}
