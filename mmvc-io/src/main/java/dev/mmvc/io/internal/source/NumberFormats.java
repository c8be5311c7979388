package dev.mmvc.io.internal.source;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The number formats of a workbook that change what a cell says: dates, times, percentages, and
 * codes that are padded with zeros. No format takes digits away.
 */
final class NumberFormats {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|[_*].");
  private static final Pattern PIECE = Pattern.compile("\"([^\"]*)\"|\\\\(.)|(.)");

  private final List<String> byStyle = new ArrayList<>();

  private final LocalDateTime dayZero;

  NumberFormats(@Nullable XMLStreamReader styles, boolean from1904) throws XMLStreamException {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    Map<String, String> codes = new HashMap<>(Map.of("9", "0%", "10", "0.00%"));
    // The built-in dates and times of ECMA-376, with those for East Asia.
    for (int id = 14; id <= 58; id++) {
      boolean time = (id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47);
      if (time || id <= 22 || (id >= 27 && id <= 36) || id >= 50) {
        codes.put(Integer.toString(id), time ? "h:mm" : "yyyy");
      }
    }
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
    if (bare.matches("(?i)(?!general).*[ymdhs].*") && number.abs().intValue() < 3_000_000) {
      Duration since =
          Duration.ofMillis(
              number
                  .multiply(BigDecimal.valueOf(86_400_000))
                  .setScale(0, RoundingMode.HALF_UP)
                  .longValue());
      if (bare.matches("(?i)[^yd]*:[^yd]*")) {
        return String.format(
            Locale.ROOT,
            "%d:%02d:%02d",
            since.toHours(),
            since.toMinutesPart(),
            since.toSecondsPart());
      }
      return number.scale() <= 0
          ? dayZero.plus(since).toLocalDate().toString()
          : dayZero.plus(since).toString();
    }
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
