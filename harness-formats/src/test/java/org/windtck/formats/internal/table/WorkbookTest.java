package org.windtck.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.InputException;
import org.windtck.api.Options;

class WorkbookTest {
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @TempDir Path folder;

  /** A cover sheet, and one with a date, a formula and a per cent in rows 3 and 4. */
  private Path workbook(String lastRow) throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                + TYPE
                + "sheet.main+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='"
                + TYPE
                + "styles+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + RELATION
                + "'><sheets><sheet name='Cover' sheetId='1' r:id='a'/><sheet name='Data' sheetId='2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='10'/></cellXfs></styleSheet>",
            "xl/worksheets/a.xml",
            sheet("<row r='1'>" + text("A1", "Mast 7") + "</row>"),
            "xl/worksheets/b.xml",
            sheet(
                "<row r='1'>"
                    + text("A1", "when")
                    + text("B1", "speed")
                    + text("D1", "TI")
                    + "</row>"
                    + "<row r='3'><c r='A3' s='1'><v>43864.993055555555</v></c><c r='B3'><f>2*4</f><v>8.125</v></c><c r='D3' s='2'><v>0.12</v></c></row>"
                    + lastRow));
    Path file = folder.resolve("mast.anything");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static String sheet(String rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }

  private static String text(String cell, String text) {
    return "<c r='" + cell + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  @Test
  void readsTheFullestSheetAsItIsShown() throws IOException {
    Path file =
        workbook(
            "<row r='4'><c r='A4' s='1'><v>43865</v></c><c r='B4' t='e'><v>#N/A</v></c></row>");
    try (TableReader table = TableReader.open(file, TableOptions.DETECT)) {
      Timestamps time = Timestamps.find(table).orElseThrow();
      Column speed = table.columns().named("speed");
      table.next();
      assertThat(time.seconds()).isEqualTo(1_580_773_800);
      assertThat(table.number(speed)).isEqualTo(8.125);
      assertThat(table.text(table.columns().named("ti"))).isEqualTo("12%");
      table.next();
      assertThat(table.line()).isEqualTo(4);
      assertThat(time.seconds()).isEqualTo(1_580_774_400);
      assertThat(table.number(speed)).isNaN();
      assertThat(table.notes()).singleElement().asString().contains("'Data', and not [Cover]");
    }
    TableOptions other = TableOptions.from(Options.of(Map.of("sheet", "Wind")));
    assertThatThrownBy(() -> TableReader.open(file, other))
        .hasMessageContaining("only [Cover, Data]");
  }

  @Test
  void aDamagedWorkbookGivesAMessage() throws IOException {
    Path file = workbook("<row r='4'><c");
    assertThatThrownBy(() -> TableReader.open(file, TableOptions.DETECT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged workbook");
  }

  @ParameterizedTest
  @CsvSource({
    "a.dat, '\"TOB1\",\"mast\"', CardConvert",
    "a.RLD, raw, SymphoniePRO",
    "a.nc, CDF, netCDF"
  })
  void aBinaryFormatIsNamed(String name, String start, String words) throws IOException {
    Path file = Files.writeString(folder.resolve(name), start + "\1\2\3\4");
    assertThatThrownBy(() -> TableReader.open(file, TableOptions.DETECT))
        .hasMessageContainingAll(words, "not read");
  }
}
