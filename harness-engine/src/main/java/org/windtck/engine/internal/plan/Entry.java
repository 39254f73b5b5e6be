package org.windtck.engine.internal.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import org.windtck.api.Options;

/**
 * One source of a plan.
 *
 * @param id which plugin
 * @param name what results call it; unique in the plan
 * @param options what the plugin is configured with
 * @param site how it is scored, if it is steady
 * @param written the keys that the user gave for it, on any level
 */
public record Entry(
    String id,
    String name,
    Options options,
    Settings settings,
    SiteSettings site,
    Options written) {

  /** Returns the entry as plain values, with defaults for the keys that the user left out. */
  public Map<String, Object> toPlain(Map<String, Object> defaults) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("id", id);
    plain.put("name", name);
    plain.putAll(defaults);
    Layers.toPlain(written)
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
