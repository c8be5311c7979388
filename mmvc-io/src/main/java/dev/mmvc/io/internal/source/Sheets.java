package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Finds the wanted sheet of a workbook, and writes it as CSV with a line for each of its rows. */
final class Sheets {
  private static final String USUAL_BOOK = "xl/workbook.xml";
  private static final int MOST_ROWS = 1 << 20;

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\s]");

  record Table(String name, byte[] csv) {}

  private record Sheet(String name, String path, boolean visible) {}

  private final Parts parts;
  private final String file;
  private final List<Sheet> sheets = new ArrayList<>();
  private final SheetCells cells;

  private Sheets(Parts parts, String file) throws IOException, XMLStreamException {
    this.parts = parts;
    this.file = file;
    String book =
        parts.has(USUAL_BOOK)
            ? USUAL_BOOK
            : parts.links("").stream()
                .filter(link -> link.kind().equals("officeDocument"))
                .findFirst()
                .orElseThrow()
                .path();
    List<Parts.Link> links = parts.links(book);
    boolean uncalculated = false;
    boolean from1904 = false;
    for (XMLStreamReader xml = parts.open(book);
        Parts.next(xml, "sheet", "calcPr", "workbookPr"); ) {
      from1904 |= Parts.attribute(xml, "date1904").matches("1|true");
      uncalculated |= Parts.attribute(xml, "fullCalcOnLoad").matches("1|true");
      for (Parts.Link link : links) {
        if (link.kind().equals("worksheet") && link.id().equals(Parts.attribute(xml, "id"))) {
          sheets.add(
              new Sheet(
                  Parts.attribute(xml, "name"),
                  link.path(),
                  Parts.attribute(xml, "state").matches("|visible")));
        }
      }
    }
    cells =
        new SheetCells(
            open(links, "sharedStrings"),
            new NumberFormats(open(links, "styles"), from1904),
            uncalculated);
  }

  private @Nullable XMLStreamReader open(List<Parts.Link> links, String kind)
      throws IOException, XMLStreamException {
    for (Parts.Link link : links) {
      if (link.kind().equals(kind) && parts.has(link.path())) return parts.open(link.path());
    }
    return null;
  }

  static Table read(byte[] bytes, String file, Workbook.Wish wish) throws IOException {
    try (Parts parts = new Parts(bytes, file)) {
      Sheets book = new Sheets(parts, file);
      Sheet sheet = book.choose(wish);
      return new Table(sheet.name(), book.csv(sheet).getBytes(UTF_8));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Rows and cells may leave out their positions, and then follow the last. */
  private String csv(Sheet sheet) throws IOException, XMLStreamException {
    MergedCells merged = new MergedCells(parts.open(sheet.path()));
    StringBuilder text = new StringBuilder();
    NavigableMap<Integer, String> row = new TreeMap<>();
    int line = 0;
    for (XMLStreamReader xml = parts.open(sheet.path()); Parts.next(xml, "row", "c"); ) {
      String position = Parts.attribute(xml, "r");
      if (xml.getLocalName().equals("row")) {
        write(merged.fill(line, row), text);
        int next =
            Math.max(
                line + 1, position.isEmpty() ? 0 : Math.min(MOST_ROWS, Integer.parseInt(position)));
        text.append("\n".repeat(next - Math.max(1, line)));
        line = next;
        row.clear();
        continue;
      }
      int last = row.isEmpty() ? -1 : row.lastKey();
      int own = position.isEmpty() ? last + 1 : MergedCells.columnOf(position);
      if (own <= last || own >= MergedCells.MOST_COLUMNS) {
        throw new IOException("a cell is out of order");
      }
      row.put(own, cells.read(xml).strip());
    }
    write(merged.fill(line, row), text);
    return text.append('\n').toString();
  }

  private void write(NavigableMap<Integer, String> row, StringBuilder text)
      throws GraphFileException {
    int column = 0;
    for (Map.Entry<Integer, String> entry : row.entrySet()) {
      String cell = entry.getValue();
      text.append(",".repeat(entry.getKey() - column))
          .append(
              NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
      column = entry.getKey();
      if (text.length() > Limits.DOCUMENT_BYTES) throw Parts.tooLarge(file);
    }
  }

  private Sheet choose(Workbook.Wish wish) throws IOException, XMLStreamException {
    String name = wish.name();
    List<Sheet> fitting = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (name == null ? isInUse(sheet) : sheet.name().equalsIgnoreCase(name)) fitting.add(sheet);
    }
    if (name != null && fitting.isEmpty() && name.matches("[1-9]\\d{0,3}")) {
      fitting.addAll(sheets.stream().skip(Integer.parseInt(name) - 1L).limit(1).toList());
    }
    if (name == null && fitting.isEmpty()) throw Faults.broken(file, 0, "the workbook has no data");
    if (fitting.size() > 1) fitting.removeIf(sheet -> !sheet.name().matches("(?i)" + wish.usual()));
    if (fitting.size() == 1) return fitting.get(0);
    throw Faults.broken(
        file,
        0,
        "the workbook has the sheets "
            + sheets.stream()
                .map(sheet -> Faults.quote(sheet.name()))
                .collect(Collectors.joining(", "))
            + "; name one of them with "
            + wish.option());
  }

  private boolean isInUse(Sheet sheet) throws IOException, XMLStreamException {
    if (!sheet.visible()) return false;
    for (XMLStreamReader xml = parts.open(sheet.path()); Parts.next(xml, "c"); ) {
      if (!cells.read(xml).isBlank()) return true;
    }
    return false;
  }
}
