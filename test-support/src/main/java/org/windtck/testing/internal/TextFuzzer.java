package org.windtck.testing.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text file in many seeded ways. Its reader must read each, or refuse it in words. */
public final class TextFuzzer {
  private static final int TRIALS = 250;
  private static final String MARKS = "\"',;:\t \n\r.-+e#%/\\()[]{}&*!|=019\0ø";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<String> ODD_NUMBERS =
      List.of(
          "",
          "0",
          "-0",
          "-1",
          "0.5",
          "NaN",
          "Infinity",
          "1e999",
          "1e300",
          "-1e300",
          "1e-320",
          "2147483647",
          "2147483648",
          "99999999999999999999");

  private TextFuzzer() {}

  /**
   * Runs a reader on damaged copies of a sound file.
   *
   * @param refusal the one exception that the reader may throw
   */
  public static void run(Path file, Class<? extends RuntimeException> refusal, Runnable reader)
      throws IOException {
    String whole = Files.readString(file);
    reader.run();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      StringBuilder text = new StringBuilder(whole);
      for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
        damage(text, random);
      }
      // Overwriting would make some file systems wait for the disk.
      Files.delete(file);
      Files.writeString(file, text);
      try {
        reader.run();
      } catch (RuntimeException e) {
        if (!refusal.isInstance(e)) {
          throw new AssertionError("the reader broke on:\n" + text, e);
        }
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < TRIALS, "refused " + refused + " of " + TRIALS);
  }

  private static void damage(StringBuilder text, Random random) {
    int at = random.nextInt(text.length());
    int lineStart = text.lastIndexOf("\n", at - 1) + 1;
    int lineEnd = Math.max(at, text.indexOf("\n", at)) + 1;
    switch (random.nextInt(8)) {
      case 0 -> text.setLength(at);
      case 1 -> text.delete(lineStart, lineEnd);
      case 2 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
      case 3, 4 ->
          text.replace(
              at,
              at + random.nextInt(4),
              String.valueOf(MARKS.charAt(random.nextInt(MARKS.length()))));
      default -> {
        List<MatchResult> numbers = NUMBER.matcher(text.toString()).results().toList();
        if (!numbers.isEmpty()) {
          MatchResult number = numbers.get(random.nextInt(numbers.size()));
          text.replace(
              number.start(), number.end(), ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size())));
        }
      }
    }
  }
}
