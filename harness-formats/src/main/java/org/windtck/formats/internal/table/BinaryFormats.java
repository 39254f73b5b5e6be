package org.windtck.formats.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.windtck.api.InputException;
import org.windtck.formats.internal.text.TextFile;

/** Names the binary formats of loggers and archives, none of which is read. */
public final class BinaryFormats {
  private static final String CAMPBELL =
      "a binary Campbell table|convert it to TOA5 with CardConvert";
  private static final String SERIES = "save the series as CSV";

  /** By a file's first bytes, as ISO 8859-1. */
  private static final Map<String, String> BY_START =
      Map.of(
          "\"TOB1\"", CAMPBELL,
          "\"TOB2\"", CAMPBELL,
          "\"TOB3\"", CAMPBELL,
          "CDF\1", "a netCDF file|" + SERIES,
          "CDF\2", "a netCDF file|" + SERIES,
          "\u0089HDF", "a netCDF or HDF5 file|" + SERIES,
          "GRIB", "a GRIB file|" + SERIES,
          "PAR1", "a Parquet file|" + SERIES,
          "\u00d0\u00cf\u0011\u00e0", "an old or locked workbook|save it as .xlsx or CSV");

  /** These have no published mark, so the name tells them once the content is known as binary. */
  private static final Map<String, String> BY_ENDING =
      Map.of(
          "rld", "an NRG SymphoniePRO raw file|export it as text with SymphoniePRO Desktop",
          "rwd", "an NRG Symphonie raw file|export it as text with Symphonie Data Retriever",
          "ndf", "a Nomad raw file|export it as text with Nomad Desktop",
          "zph", "a ZX lidar raw file|export it as CSV with Waltz",
          "ghg", "a LI-COR archive|unzip it, and give the .data file",
          "windog", "a Windographer workbook|export it as text");

  private static final int LOOKED_AT = 512;

  private BinaryFormats() {}

  /** Throws an {@link InputException} that names the format, if a file has one of these. */
  public static void refuse(Path file) {
    String start;
    try (InputStream in = TextFile.bytes(file)) {
      start = new String(in.readNBytes(LOOKED_AT), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    String ending = String.valueOf(file.getFileName()).replaceFirst("(?s).*\\.", "");
    String format =
        BY_START.entrySet().stream()
            .filter(entry -> start.startsWith(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(
                start.chars().anyMatch(c -> c > 0 && c < '\t')
                    ? BY_ENDING.get(ending.toLowerCase(Locale.ROOT))
                    : null);
    if (format != null) {
      throw InputException.of(file, "is " + format.replace("|", ", which is not read; "));
    }
  }
}
