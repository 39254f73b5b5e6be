package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.WindClaim;

/** WindTCK's own statement of a field: {@code x.bts.claim}, with a key and a value on each line. */
public final class ClaimFile {
  private static final String ORDER = "order";

  private ClaimFile() {}

  /** Returns where the claim of a wind file is, or would be. */
  static Path of(Path field) {
    return field.resolveSibling(FileNames.name(field) + ".claim");
  }

  static WindClaim read(Path file) {
    WindClaim claim = Statements.by(file);
    for (TextLine line : TextLine.of(file)) {
      TextLine entry = line.before("#");
      if (!entry.text().isEmpty() && !entry.key().equals(ORDER)) {
        WindClaim.Key key =
            Stream.of(WindClaim.Key.values())
                .filter(each -> each.id().equals(entry.key()))
                .findFirst()
                .orElseThrow(() -> line.invalid("'" + entry.key() + "' is no key of a claim"));
        claim = claim.with(key, entry.rest().text());
      }
    }
    if (claim.values().isEmpty()) {
      throw InputException.of(file, "is empty");
    }
    return claim;
  }

  /** Returns the text of a claim; {@code order} identifies what was asked for, or is empty. */
  static String text(WindClaim claim, String order) {
    StringBuilder text = new StringBuilder("# What the wind beside this file was made to be.\n");
    claim.values().forEach((key, value) -> text.append(key.id() + " " + value + "\n"));
    return text + (order.isEmpty() ? "" : ORDER + " " + order + "\n");
  }

  /** Returns what identifies the order that a wind file was generated for, if that is known. */
  public static Optional<String> orderOf(Path field) {
    return TextLine.smallText(of(field))
        .lines()
        .filter(line -> line.startsWith(ORDER + " "))
        .map(line -> line.substring(ORDER.length()).strip())
        .findFirst();
  }
}
