package org.windtck.engine.internal.plan;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.windtck.api.Options;

/**
 * One source of a plan.
 *
 * @param id which plugin
 * @param name what results call it; unique in the plan
 * @param keys those that the user gave for it, on any level
 * @param ownKeys the names of those that were given for this source alone
 * @param folder where the plan's relative paths start
 */
public record PlanEntry(String id, String name, Options keys, Set<String> ownKeys, Path folder) {

  /** Returns what the plugin is configured with. */
  public Options options() {
    return keys.section("options");
  }

  /** Returns the entry with keys that win over its own. */
  public PlanEntry overriddenBy(Options others) {
    return new PlanEntry(id, name, Layers.over(keys, others), ownKeys, folder);
  }

  /** Returns the entry as plain values, with defaults for the keys that the user left out. */
  public Map<String, Object> toPlain(Map<String, Object> defaults) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("id", id);
    plain.put("name", name);
    plain.putAll(defaults);
    Layers.toPlain(keys, folder)
        .forEach(
            (key, value) -> {
              // The defaults hold the values in force, as numbers; only a profile's path is not
              // among them.
              if (!plain.containsKey(key) || key.equals("profile")) {
                plain.put(key, value);
              }
            });
    return plain;
  }
}
