package dev.mmvc.io.internal.source;

import dev.mmvc.io.internal.text.Markers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a workbook into text, as ECMA-376 defines them. */
final class SheetCells {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final List<String> shared = new ArrayList<>();

  /** Whether the writer has asked for formulas to be computed, having stored 0 for each. */
  private final boolean uncalculated;

  private final NumberFormats formats;

  SheetCells(@Nullable XMLStreamReader sharedStrings, NumberFormats formats, boolean uncalculated)
      throws XMLStreamException {
    this.formats = formats;
    this.uncalculated = uncalculated;
    while (sharedStrings != null && Parts.next(sharedStrings, "si")) {
      shared.add(richText(sharedStrings));
    }
  }

  /** Reads the cell that the reader is at, to its end. */
  String read(XMLStreamReader xml) throws XMLStreamException {
    String type = Parts.attribute(xml, "t");
    String style = Parts.attribute(xml, "s");
    String value = null;
    boolean formula = false;
    while (!(xml.next() == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("c"))) {
      if (!xml.isStartElement()) continue;
      if (xml.getLocalName().equals("f")) formula = true;
      if (xml.getLocalName().equals("v")) {
        value = xml.getElementText();
      } else if (xml.getLocalName().equals("is")) {
        value = richText(xml);
      }
    }
    boolean text = type.equals("str") || type.equals("inlineStr");
    if (formula
        && (value == null || (!text && (value.isEmpty() || (uncalculated && value.equals("0")))))) {
      return Markers.UNSAVED_FORMULA;
    }
    if (value == null || value.isEmpty()) return "";
    return switch (type) {
      case "s" -> shared.get(Integer.parseInt(value.strip()));
      case "inlineStr", "d" -> value;
      case "str" -> unescaped(value);
      case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
      case "e" -> Markers.ofError(value);
      default -> number(value.strip(), style);
    };
  }

  /** Excel stores 1.1 as 1.1000000000000001, and shows 15 digits. */
  private String number(String value, String style) {
    if (value.length() > 400 || !value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      return value;
    }
    BigDecimal number = new BigDecimal(value);
    return formats.show(
        (number.scale() > 0 ? number.round(new MathContext(15)) : number).stripTrailingZeros(),
        style);
  }

  /** The runs of the current element, without those that only give the pronunciation. */
  private static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (!(xml.next() == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(element))) {
      if (!xml.hasName()) continue;
      if (xml.getLocalName().equals("rPh")) phonetic = xml.isStartElement();
      if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
        text.append(unescaped(xml.getElementText()));
      }
    }
    return text.toString();
  }

  private static String unescaped(String text) {
    if (!text.contains("_x")) return text;
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
  }
}
