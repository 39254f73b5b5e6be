package org.windtck.formats.internal.channel;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives names that differ only in letter case and spacing the spelling that came first. */
public final class MastNames {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");

  private final Map<String, String> spellings = new HashMap<>();

  /** Returns the one spelling of a name. */
  public String of(String written) {
    String name = BLANKS.matcher(written).replaceAll(" ").strip();
    return spellings.computeIfAbsent(
        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT), key -> name);
  }
}
