package org.windtck.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.windtck.api.InputException;

/** Tells an {@code .xlsx} workbook by its content, and opens it where the reader is installed. */
public final class Workbooks {
  private static final String LIBRARY = "org.dhatim:fastexcel-reader";

  /** A workbook's texts are held in memory; its sheets are streamed. */
  private static final long MOST_TEXT_BYTES = 32 << 20;

  private static final long MOST_SHEET_BYTES = 4L << 30;

  private Workbooks() {}

  /** Says whether a file is a workbook, and refuses one that would unpack beyond the limits. */
  public static boolean isWorkbook(Path file) {
    try (InputStream in = TextFile.bytes(file)) {
      if (!Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4})) {
        return false;
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      boolean workbook = zip.getEntry("xl/workbook.xml") != null;
      if (workbook && zip.stream().anyMatch(Workbooks::isTooLarge)) {
        throw InputException.of(
            file, "unpacks to more than the limit for workbooks; save it as CSV");
      }
      return workbook;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean isTooLarge(ZipEntry entry) {
    return entry.getName().endsWith(".xml")
        && entry.getSize()
            > (entry.getName().startsWith("xl/worksheets/") ? MOST_SHEET_BYTES : MOST_TEXT_BYTES);
  }

  /** Returns the names of the sheets that hold numbers, the fullest first. */
  public static List<String> sheets(Path file) {
    requireLibrary(file);
    return SheetText.fullestFirst(file);
  }

  /** Opens a sheet as lines of cells between tabs, numbered as its rows are. */
  public static Lines open(Path file, String sheet) {
    requireLibrary(file);
    Reader text = SheetText.open(file, sheet);
    return new Lines(file, text);
  }

  /** The library would replace the XML parser on a vendor's class path, so it is optional. */
  private static void requireLibrary(Path file) {
    if (Workbooks.class.getResource("/org/dhatim/fastexcel/reader/ReadableWorkbook.class")
        == null) {
      throw InputException.of(
          file, "is a workbook; add " + LIBRARY + " to the test dependencies, or save it as CSV");
    }
  }
}
