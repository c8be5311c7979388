package dev.mmvc.io.internal.text;

import java.util.Locale;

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
}
