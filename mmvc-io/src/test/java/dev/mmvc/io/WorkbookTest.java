package dev.mmvc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mmvc.Graph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  /** Each sheet is its name, and then rows of cells. */
  private static byte[] workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      for (String text : sheets) {
        String[] rows = text.split("/");
        Worksheet sheet = book.newWorksheet(rows[0]);
        for (int row = 1; row < rows.length; row++) {
          String[] cells = rows[row].split("\\|");
          for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("[1-9][\\d.]*")) {
              sheet.value(row - 1, column, new BigDecimal(cells[column]));
            } else if (!cells[column].isEmpty()) {
              sheet.value(row - 1, column, cells[column]);
            }
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void edgesAndWeightsComeFromTheirSheets(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("net.xlsx"),
            workbook(
                "Nodes/name|cost/007|1.1000000000000001/12.0|2/a, \"b\"|$3",
                "Edges/My net//From|To/007|12/12|a, \"b\""));
    Graph graph = GraphFiles.options().weights(file).read(file);
    assertThat(Texts.describe(graph)).isEqualTo("007-12 12-a, \"b\"");
    assertThat(Texts.weights(graph)).isEqualTo("007=1.1 12=2 a, \"b\"=3");
  }

  @Test
  void amongSeveralSheetsTheUserChooses() throws IOException {
    byte[] book = workbook("May/from|to/a|b", "Empty", "June/from|to//c|d/e|#REF!");
    assertThatThrownBy(() -> Texts.read(book, GraphFiles.options()))
        .hasMessageContainingAll("\"June\"", "Options.sheet");
    assertThat(Texts.describe(Texts.read(book, GraphFiles.options().sheet("1")))).isEqualTo("a-b");
    assertThatThrownBy(() -> Texts.read(book, GraphFiles.options().sheet("june")))
        .hasMessageContaining("sheet \"June\", line 4: #REF!");
  }

  @Test
  void aDamagedWorkbookGivesAGraphOrAClearError() throws IOException {
    byte[] sound = workbook("Edges/from|to/a|b");
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int i = 0; i < 200; i++) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(Texts.describe(Texts.read(bytes, GraphFiles.options()))).isEqualTo("a-b");
      } catch (GraphFileException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  /** A Strict workbook with the edge a-b, and then a row of these cells. */
  private static byte[] strict(String cells) throws IOException {
    String space = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
                "<workbook"
                    + space
                    + " xmlns:r='r'><sheets><sheet name='US$' r:id='i'/></sheets><calcPr"
                    + " fullCalcOnLoad='1'/></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='i' Type='x/worksheet'"
                    + " Target='s.xml'/></Relationships>",
            "xl/s.xml",
                "<worksheet"
                    + space
                    + "><sheetData><row>"
                    + text("from")
                    + text("to")
                    + text("note")
                    + "</row><row>"
                    + text("a")
                    + text("b")
                    + "</row><row>"
                    + text("b")
                    + cells
                    + "</row></sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<c t='d'><v>2020-01-02</v></c> | 2020-01-02-b a-b",
        "<c t='str'><f t='shared' si='0' ref='B3:B4'>'US$'!A1</f><v>c</v></c> | a-b b-c",
        "<c t='inlineStr'><is><r><t>c_x0041_</t></r><r><t>_x005F_x0041_</t></r><rPh><t>no</t></rPh></is></c>"
            + " | a-b b-cA_x0041_",
        "<c><v>7</v></c><c><f>1+1</f></c> | 7-b a-b"
      })
  void cellsAreReadAsTheSpecificationSays(String cells, String expected) throws IOException {
    assertThat(Texts.describe(Texts.read(strict(cells), GraphFiles.options()))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<c><f>1+1</f></c> | a formula here has no stored value",
        "<c><f>1+1</f><v/></c> | a formula here has no stored value",
        "<c><f>1+1</f><v>0</v></c> | a formula here has no stored value",
        "<c t='e'><v>#NEW!</v></c> | #NEW! is a spreadsheet's error"
      })
  void cellsWithoutAValueAreRefused(String cells, String message) {
    assertThatThrownBy(() -> Texts.read(strict(cells), GraphFiles.options()))
        .hasMessageContaining("line 3: " + message);
  }
}
