package dev.mmvc.io.internal.source;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The number formats of a workbook that change what a cell says: percentages, and codes that are
 * padded with zeros. No format takes digits away.
 */
final class NumberFormats {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|[_*].");
  private static final Pattern PIECE = Pattern.compile("\"([^\"]*)\"|\\\\(.)|(.)");

  private final List<String> byStyle = new ArrayList<>();

  NumberFormats(@Nullable XMLStreamReader styles) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>(Map.of("9", "0%", "10", "0.00%"));
    boolean ofCells = false;
    while (styles != null && Parts.next(styles, "numFmt", "cellXfs", "xf", "dxfs")) {
      String id = Parts.attribute(styles, "numFmtId");
      switch (styles.getLocalName()) {
        case "numFmt" -> codes.put(id, Parts.attribute(styles, "formatCode"));
        case "xf" -> {
          if (ofCells) byStyle.add(codes.getOrDefault(id, "").split(";", -1)[0]);
        }
        default -> ofCells = styles.getLocalName().equals("cellXfs");
      }
    }
  }

  /** The style is a cell's attribute {@code s}. */
  String show(BigDecimal number, String style) {
    int index = style.matches("\\d{1,9}") ? Integer.parseInt(style) : 0;
    String code = index < byStyle.size() ? byStyle.get(index) : "";
    String bare = code.isEmpty() ? "" : LITERAL.matcher(code).replaceAll("");
    if (bare.contains("%")) return number.scaleByPowerOfTen(2).toPlainString() + "%";
    String digits = number.toPlainString();
    if (!bare.matches("[-0 ]*00[-0 ]*") || !digits.matches("\\d+")) return digits;
    int places = (int) bare.chars().filter(c -> c == '0').count();
    String padded = "0".repeat(Math.max(0, places - digits.length())) + digits;
    StringBuilder shown = new StringBuilder();
    int used = 0;
    for (Matcher piece = PIECE.matcher(code.replaceAll("\\[[^\\]]*]|[_*].", "")); piece.find(); ) {
      if ("0".equals(piece.group(3))) {
        int end = used == 0 ? padded.length() - places + 1 : used + 1;
        shown.append(padded, used, end);
        used = end;
      } else {
        shown.append(piece.group(piece.group(1) != null ? 1 : piece.group(2) != null ? 2 : 3));
      }
    }
    return shown.toString();
  }
}
