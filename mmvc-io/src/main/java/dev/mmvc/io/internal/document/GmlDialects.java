package dev.mmvc.io.internal.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Bridges GML as NetworkX, igraph and Gephi write it, and the narrower GML that the importer
 * parses.
 */
final class GmlDialects {
  private static final Pattern PAIR =
      Pattern.compile(
          "#[^\\n]*+|([A-Za-z_]\\w*+)(\\s*+)(\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s\\[\\]\"#]++)?",
          Pattern.DOTALL);

  private GmlDialects() {}

  /**
   * Makes every value but a node's number a string. The importer would refuse exponents, and round
   * long decimals to a double.
   */
  static String normalise(String text) {
    return PAIR.matcher(text)
        .replaceAll(
            match -> {
              String key = match.group(1);
              String value = match.group(3);
              if (key == null) return "";
              if (value == null) return Matcher.quoteReplacement(match.group());
              boolean number =
                  (key.equals("id") || key.equals("source") || key.equals("target"))
                      && value.matches("\"?-?\\d++\"?");
              String written =
                  number
                      ? value.replace("\"", "")
                      : value.startsWith("\"") ? value : '"' + value + '"';
              return Matcher.quoteReplacement(key + match.group(2) + ' ' + written);
            });
  }

  /** GML writes what is not ASCII as HTML does. */
  static String unescape(String label) {
    return StringEscapeUtils.unescapeHtml4(label);
  }
}
