package org.windtck.engine.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.windtck.api.InputFile;
import org.windtck.api.Options;

/** What a run tests: the plan file, if any, under the settings of the command line. */
public final class Plan {
  /** The version of the plan file's form. */
  public static final int FORMAT = 1;

  private static final Set<String> BASELINE_KEYS =
      Set.of(BaselineSettings.BASELINE, BaselineSettings.THRESHOLD, BaselineSettings.ACCEPT);

  private final Written written;
  private final Options overrides;
  private final List<Options> sources;
  private final BaselineSettings baseline;

  private enum Inconclusive {
    FAIL,
    TOLERATE
  }

  /** What no flag changes. */
  private record Written(
      Options common,
      boolean toleratesInconclusive,
      Optional<InputFile> file,
      Consumer<Options> keyReader) {}

  private Plan(
      Written written, Options overrides, List<Options> sources, BaselineSettings baseline) {
    this.written = written;
    this.overrides = overrides;
    this.sources = sources;
    this.baseline = baseline;
  }

  /**
   * Makes a plan from the keys of a plan file.
   *
   * @param keyReader checks the keys that examinations know; any other is then refused
   */
  public static Plan of(Options root, Optional<InputFile> file, Consumer<Options> keyReader) {
    checkFormat(root, FORMAT);
    boolean tolerates =
        root.choice("inconclusive", Inconclusive.class).orElse(Inconclusive.FAIL)
            == Inconclusive.TOLERATE;
    List<Options> sources = sourcesOf(root);
    BaselineSettings baseline = BaselineSettings.NONE.with(root, false);
    keyReader.accept(root);
    root.rejectUnknownKeys();
    Options common =
        Layers.without(
            Layers.without(root, BASELINE_KEYS), Set.of("format", "sources", "inconclusive"));
    return new Plan(
        new Written(common, tolerates, file, keyReader), Options.of(Map.of()), sources, baseline);
  }

  /** Returns the plan with keys that win over all in the file. */
  public Plan overriddenBy(Options keys) {
    return new Plan(
        written,
        Layers.over(overrides, Layers.without(keys, BASELINE_KEYS)),
        sources,
        baseline.with(keys, true));
  }

  /** Returns the plan for a run that is compared with nothing. */
  public Plan withoutBaseline() {
    return new Plan(written, overrides, sources, BaselineSettings.NONE);
  }

  /**
   * Returns the plan for some sources alone, each given as in the file's list. One that has nothing
   * but an {@code id} stands for the file's entries of that name or id, if there are any.
   */
  public Plan restrictedTo(List<Options> targets) {
    List<Options> chosen = new ArrayList<>();
    for (Options target : targets) {
      List<Options> planned =
          target.entries().size() == 1 ? sourcesCalled(target.text("id").orElseThrow()) : List.of();
      chosen.addAll(planned.isEmpty() ? List.of(target) : planned);
    }
    return targets.isEmpty() ? this : new Plan(written, overrides, chosen, baseline);
  }

  /** Returns the plan with further keys for each source, given its place in the list. */
  public Plan withEachSource(IntFunction<Options> keys) {
    List<Options> extended =
        IntStream.range(0, sources.size())
            .mapToObj(i -> Layers.over(sources.get(i), keys.apply(i)))
            .toList();
    return new Plan(written, overrides, extended, baseline);
  }

  /** Returns the keys that hold where a source has none of its own. */
  public Options sharedKeys() {
    return Layers.over(written.common(), overrides);
  }

  /** Returns the sources, and checks every key but the plugins' options. */
  public List<PlanEntry> entries() {
    Set<String> names = new HashSet<>();
    List<PlanEntry> entries = new ArrayList<>();
    for (Options source : sources) {
      Options all = Layers.over(Layers.over(written.common(), source), overrides);
      Optional<String> id = all.text("id");
      Optional<String> name = all.text("name").or(() -> id);
      all.skip("options");
      written.keyReader().accept(all);
      all.rejectUnknownKeys();
      if (id.isEmpty() || name.orElseThrow().isBlank()) {
        throw source.invalid(
            id.isEmpty() ? "id" : "name",
            "is missing; `windtck list` shows the ids of the sources");
      }
      if (!names.add(name.orElseThrow())) {
        throw source.invalid(
            source.has("name") ? "name" : "id",
            "'" + name.orElseThrow() + "' is used twice; give each source a 'name' of its own");
      }
      entries.add(
          new PlanEntry(id.get(), name.orElseThrow(), all, source.entries().keySet(), folder()));
    }
    return entries;
  }

  private Path folder() {
    return written.file().map(file -> file.path().getParent()).orElse(Path.of(""));
  }

  /** Says whether JUnit aborts an inconclusive test, rather than failing it. */
  public boolean toleratesInconclusive() {
    return written.toleratesInconclusive();
  }

  /** Returns what the run is compared with. */
  public BaselineSettings baseline() {
    return baseline;
  }

  /** Returns the plan file, if there is one. */
  public Optional<InputFile> file() {
    return written.file();
  }

  /** Returns the plan as plain values, given its sources in that form. */
  public Map<String, Object> toPlain(List<Map<String, Object>> plainSources) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("format", FORMAT);
    plain.put("inconclusive", toleratesInconclusive() ? "tolerate" : "fail");
    plain.putAll(baseline.toPlain(folder()));
    plain.put("sources", plainSources);
    if (plainSources.isEmpty()) {
      plain.putAll(Layers.toPlain(sharedKeys(), folder()));
    }
    return plain;
  }

  /** A source is a group of keys, or its id alone. */
  private static List<Options> sourcesOf(Options root) {
    Options.Entry entry = root.entries().get("sources");
    root.skip("sources");
    if (entry == null) {
      return List.of();
    }
    List<?> items = entry.value() instanceof List<?> list ? list : List.of(entry.value());
    List<Object> groups =
        items.stream()
            .<Object>map(item -> item instanceof String ? Map.of("id", item) : item)
            .toList();
    return Options.located(
            Map.of("sources", new Options.Entry(groups, entry.place(), entry.folder())),
            entry.place())
        .sections("sources");
  }

  public static void checkFormat(Options file, int newest) {
    long format = file.integer("format", 1, Integer.MAX_VALUE).orElse(1);
    if (format > newest) {
      throw file.invalid(
          "format",
          "is " + format + ", but this release reads up to " + newest + "; use a newer WindTCK");
    }
  }

  /** Says whether the plan has a source of that name or id. */
  public boolean hasSource(String name) {
    return !sourcesCalled(name).isEmpty();
  }

  private List<Options> sourcesCalled(String name) {
    return sources.stream()
        .filter(
            source ->
                source.text("name").equals(Optional.of(name))
                    || source.text("id").equals(Optional.of(name)))
        .toList();
  }

  /** Says whether the plan names any source. */
  public boolean namesSources() {
    return !sources.isEmpty();
  }
}
