package dev.mmvc.io.internal.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the user's text as a JSON string, where a bare word or line could not hold it. */
public final class Quoting {
  private Quoting() {}

  public static boolean needsQuotes(String label) {
    if (label.isEmpty() || label.charAt(0) == '"' || label.strip().length() != label.length()) {
      return true;
    }
    for (int i = 0; i < label.length(); i++) {
      if (Character.isISOControl(label.charAt(i))) return true;
    }
    return false;
  }

  public static String quoted(String label) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c == '"' || c == '\\') text.append('\\');
      if (Character.isISOControl(c)) {
        text.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        text.append(c);
      }
    }
    return text.append('"').toString();
  }

  /** The label in a text that starts with a quotation mark; null if it does not end with one. */
  public static @Nullable String unquoted(String text) {
    StringBuilder label = new StringBuilder();
    for (int at = 1; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' && at == text.length() - 1) return label.toString();
      if (c != '\\' || ++at == text.length()) {
        label.append(c);
      } else if (text.substring(at, Math.min(text.length(), at + 5)).matches("u\\p{XDigit}{4}")) {
        label.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
        at += 4;
      } else {
        int escape = "bfnrt".indexOf(text.charAt(at));
        label.append(escape < 0 ? text.charAt(at) : "\b\f\n\r\t".charAt(escape));
      }
    }
    return null;
  }
}
