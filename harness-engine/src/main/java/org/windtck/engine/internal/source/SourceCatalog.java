package org.windtck.engine.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;
import org.windtck.api.SourceInfo;
import org.windtck.api.SteadySource;
import org.windtck.api.SyntheticSource;
import org.windtck.api.TurbulenceSource;

/** The plugins that a class loader offers. One that cannot be loaded does not hide the others. */
public final class SourceCatalog {
  /** The file in which a plugin is named. */
  public static final String SERVICES_FILE =
      "META-INF/services/" + TurbulenceSource.class.getName();

  private static final int MOST_PROBLEMS = 100;

  private final List<Plugin> plugins = new ArrayList<>();
  private final Map<PluginClass, String> problems = new LinkedHashMap<>();

  /**
   * A source that can be made.
   *
   * @param kind {@code synthetic}, {@code recorded} or {@code steady}
   */
  public record Plugin(
      Class<? extends TurbulenceSource> type, SourceInfo info, String kind, boolean needsOptions) {

    static Plugin of(TurbulenceSource source) {
      return new Plugin(
          source.getClass(),
          Objects.requireNonNull(source.info(), "info() returned null"),
          kindOf(source),
          source.needsOptions());
    }

    /** Says whether the source is of a kind, such as {@link SteadySource}. */
    public boolean is(Class<? extends TurbulenceSource> spi) {
      return spi.isAssignableFrom(type);
    }

    /** Makes an instance with its options, all of which it must know. */
    public TurbulenceSource create(Options options) throws ReflectiveOperationException {
      TurbulenceSource source = type.getConstructor().newInstance();
      source.configure(options);
      options.rejectUnknownKeys();
      return source;
    }
  }

  /** Looks through the services files that a class loader sees. */
  public SourceCatalog(ClassLoader loader) {
    for (PluginClass named : PluginClass.namedIn(loader)) {
      try {
        plugins.add(named.load());
      } catch (SourceFailure failure) {
        problems.put(named, String.valueOf(failure.getMessage()));
      }
      if (problems.size() == MOST_PROBLEMS) {
        break;
      }
    }
    plugins.sort(Comparator.comparing(plugin -> plugin.info().id()));
  }

  private static String kindOf(TurbulenceSource source) {
    if (source instanceof SyntheticSource) {
      return "synthetic";
    }
    if (source instanceof RecordedSource) {
      return "recorded";
    }
    if (source instanceof SteadySource) {
      return "steady";
    }
    throw new IllegalArgumentException(
        "it must implement SyntheticSource, RecordedSource or SteadySource");
  }

  /** Returns the plugins, by id. */
  public List<Plugin> plugins() {
    return List.copyOf(plugins);
  }

  /** Returns why each plugin that could not be loaded was not. */
  public List<String> problems() {
    return List.copyOf(problems.values());
  }

  /** Returns the problem of the plugin that an unknown id seems to mean; none if it is mistyped. */
  public Optional<String> problemOf(String id) {
    return problems.entrySet().stream()
        .filter(problem -> problem.getKey().isNamedLike(id))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Returns the plugins that are not WindTCK's own. Only these are tested where a plan names none,
   * or a vendor whose plugin went missing would be certified on ours.
   */
  public List<Plugin> ofVendors() {
    return plugins.stream()
        .filter(plugin -> !plugin.type().getName().matches("org\\.windtck\\.\\w+\\.internal\\..*"))
        .toList();
  }

  /** Finds a plugin by its id, which must be unique. */
  public Optional<Plugin> find(String id) {
    List<Plugin> found = plugins.stream().filter(plugin -> plugin.info().id().equals(id)).toList();
    if (found.size() > 1) {
      throw new InputException(
          "two sources have the id '"
              + id
              + "': "
              + found.get(0).type().getName()
              + " and "
              + found.get(1).type().getName());
    }
    return found.stream().findFirst();
  }

  /** Says what there is, for a message about a source that is not found. */
  public String describe() {
    String known =
        plugins.isEmpty()
            ? "no source is named in any " + SERVICES_FILE
            : "known sources: "
                + plugins.stream()
                    .map(plugin -> plugin.info().id())
                    .collect(Collectors.joining(", "));
    return problems.isEmpty() ? known : known + "; not loaded: " + String.join("; ", problems());
  }
}
