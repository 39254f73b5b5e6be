package org.windtck.engine.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.windtck.api.InputFile;
import org.windtck.api.Options;

/** What a run tests: the plan file, if any, under the settings of the command line. */
public final class Plan {
  /** The version of the plan file's form. */
  public static final int FORMAT = 1;

  private static final Set<String> RUN_KEYS =
      Set.of("format", "sources", "inconclusive", Comparing.BASELINE, Comparing.THRESHOLD);
  private static final Options NONE = Options.of(Map.of());

  private final Options common;
  private final Options overrides;
  private final List<Options> sources;
  private final boolean toleratesInconclusive;
  private final Comparing comparing;
  private final List<InputFile> files;

  private enum Inconclusive {
    FAIL,
    TOLERATE
  }

  private Plan(
      Options common,
      Options overrides,
      List<Options> sources,
      boolean toleratesInconclusive,
      Comparing comparing,
      List<InputFile> files) {
    this.comparing = comparing;
    this.common = common;
    this.overrides = overrides;
    this.sources = sources;
    this.toleratesInconclusive = toleratesInconclusive;
    this.files = files;
  }

  /** Returns the plan that has only defaults. */
  public static Plan standard() {
    return of(Options.of(Map.of()));
  }

  /** Reads a plan file. */
  public static Plan read(Path file) {
    return of(YamlFile.read(file), List.of(InputFile.of(file)));
  }

  /** Makes a plan from the keys of a plan file. */
  public static Plan of(Options root) {
    return of(root, List.of());
  }

  private static Plan of(Options root, List<InputFile> files) {
    checkFormat(root, FORMAT);
    boolean tolerates =
        root.choice("inconclusive", Inconclusive.class).orElse(Inconclusive.FAIL)
            == Inconclusive.TOLERATE;
    List<Options> sources = sourcesOf(root);
    Comparing comparing = Comparing.NONE.with(root, false);
    Settings.read(root);
    SiteSettings.read(root);
    root.rejectUnknownKeys();
    return new Plan(Layers.without(root, RUN_KEYS), NONE, sources, tolerates, comparing, files);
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

  static void checkFormat(Options file, int newest) {
    long format = file.integer("format", 1, Integer.MAX_VALUE).orElse(1);
    if (format > newest) {
      throw file.invalid(
          "format",
          "is " + format + ", but this release reads up to " + newest + "; use a newer WindTCK");
    }
  }

  /** Returns the plan with keys that win over all in the file. */
  public Plan overriddenBy(Options keys) {
    return new Plan(
        common,
        Layers.over(
            overrides,
            Layers.without(
                keys, Set.of(Comparing.BASELINE, Comparing.THRESHOLD, Comparing.ACCEPT))),
        sources,
        toleratesInconclusive,
        comparing.with(keys, true),
        files);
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
    return targets.isEmpty()
        ? this
        : new Plan(common, overrides, chosen, toleratesInconclusive, comparing, files);
  }

  /** Returns the plan with further keys for each source, given its place in the list. */
  public Plan withEachSource(IntFunction<Options> keys) {
    List<Options> extended =
        IntStream.range(0, sources.size())
            .mapToObj(i -> Layers.over(sources.get(i), keys.apply(i)))
            .toList();
    return new Plan(common, overrides, extended, toleratesInconclusive, comparing, files);
  }

  /** Returns the settings for steady sources that hold where a source has none of its own. */
  public SiteSettings site() {
    Options all = Layers.over(common, overrides);
    SiteSettings site = SiteSettings.read(all);
    all.entries().keySet().forEach(all::skip);
    all.rejectUnknownKeys();
    return site;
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

  /** Returns the sources with their settings, and checks every key but the plugins' options. */
  public List<Entry> entries() {
    Set<String> names = new HashSet<>();
    List<Entry> entries = new ArrayList<>();
    for (Options source : sources) {
      Options all = Layers.over(Layers.over(common, source), overrides);
      Optional<String> id = all.text("id");
      Optional<String> name = all.text("name").or(() -> id);
      all.skip("options");
      Settings settings = Settings.read(all);
      SiteSettings site = SiteSettings.read(all);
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
          new Entry(id.get(), name.orElseThrow(), all.section("options"), settings, site, all));
    }
    return entries;
  }

  /** Says whether JUnit aborts an inconclusive test, rather than failing it. */
  public boolean toleratesInconclusive() {
    return toleratesInconclusive;
  }

  /** Returns what the run is compared with. */
  public Comparing comparing() {
    return comparing;
  }

  /** Returns the plan file, if there is one. */
  public List<InputFile> files() {
    return files;
  }

  /** Returns the plan as plain values, given its sources in that form. */
  public Map<String, Object> toPlain(List<Map<String, Object>> plainSources) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("format", FORMAT);
    plain.put("inconclusive", toleratesInconclusive ? "tolerate" : "fail");
    plain.putAll(comparing.toPlain());
    plain.put("sources", plainSources);
    return plain;
  }

  /** Returns the keys that all sources share as plain values, for a run that has no source. */
  public Map<String, Object> toPlainWithoutSources() {
    Map<String, Object> plain = toPlain(List.of());
    plain.putAll(Layers.toPlain(Layers.over(common, overrides)));
    return plain;
  }
}
