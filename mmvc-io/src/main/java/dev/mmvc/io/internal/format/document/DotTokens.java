package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import java.util.Locale;
import java.util.Set;

/** The tokens of DOT, one ahead. */
final class DotTokens {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final Document document;
  private final Cursor cursor;
  private String text = "";
  private boolean id;
  private long line;

  DotTokens(Document document, Cursor cursor) throws GraphFileException {
    this.document = document;
    this.cursor = cursor;
    advance();
  }

  long line() {
    return line;
  }

  boolean isId() {
    return id;
  }

  /** Whether the token is this keyword or mark. The end of the file is the empty one. */
  boolean is(String mark) {
    return !id && text.equals(mark);
  }

  boolean accept(String mark) throws GraphFileException {
    boolean found = is(mark);
    if (found) advance();
    return found;
  }

  void expect(String mark) throws GraphFileException {
    if (!accept(mark)) throw expected(mark);
  }

  String id() throws GraphFileException {
    if (!id) throw expected("a name");
    String name = text;
    advance();
    return name;
  }

  GraphFileException expected(String what) {
    return document.broken(
        line,
        is("")
            ? "the file ends before the graph is closed"
            : "not valid DOT: expected " + what + ", but found " + Faults.quote(text));
  }

  private void advance() throws GraphFileException {
    skipSpace();
    line = cursor.line();
    char c = cursor.peek(0);
    id = true;
    if (cursor.isAtEnd()) {
      mark("");
    } else if (c == '"') {
      text = strings();
    } else if (c == '<') {
      text = html();
    } else if (cursor.accept("--")) {
      mark("--");
    } else if (cursor.accept("->")) {
      mark("->");
    } else if (c == '-' || c == '.' || isDigit(c)) {
      text = numeral();
    } else if (isLetter(c)) {
      text = cursor.takeWhile(next -> isLetter(next) || isDigit(next));
      if (KEYWORDS.contains(text.toLowerCase(Locale.ROOT))) mark(text.toLowerCase(Locale.ROOT));
    } else {
      mark(String.valueOf(cursor.next()));
    }
  }

  private void mark(String mark) {
    text = mark;
    id = false;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(int c) {
    return c == '_' || (c >= 0x80 && c != Cursor.END) || Character.isLetter(c);
  }

  /** Graphviz would split 2a into two nodes, which is never what was meant. */
  private String numeral() throws GraphFileException {
    String sign = cursor.accept("-") ? "-" : "";
    String word = sign + cursor.takeWhile(c -> isDigit(c) || isLetter(c) || c == '.');
    if (!word.matches("-?(\\.\\d+|\\d+(\\.\\d*)?)")) {
      throw document.broken(
          line, Faults.quote(word) + " is no name in DOT; put it in quotation marks");
    }
    return word;
  }

  /** Quoted strings, joined by +. Only a quotation mark and a line end can be escaped. */
  private String strings() throws GraphFileException {
    StringBuilder joined = new StringBuilder();
    do {
      skipSpace();
      if (!cursor.accept("\"")) {
        throw document.broken(cursor.line(), "a + must join two quoted strings");
      }
      while (!cursor.accept("\"")) {
        if (cursor.isAtEnd()) throw document.broken(line, "a quotation mark is not closed");
        char c = cursor.next();
        char escaped = c == '\\' && "\"\\\n".indexOf(cursor.peek(0)) >= 0 ? cursor.next() : 0;
        if (escaped == 0 || escaped == '\\') joined.append(c);
        if (escaped != 0 && escaped != '\n') joined.append(escaped);
      }
      skipSpace();
    } while (cursor.accept("+"));
    return joined.toString();
  }

  private String html() throws GraphFileException {
    StringBuilder inner = new StringBuilder();
    cursor.next();
    for (int open = 1; ; ) {
      if (cursor.isAtEnd()) throw document.broken(line, "a < is not closed");
      char c = cursor.next();
      open += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (open == 0) return inner.toString();
      inner.append(c);
    }
  }

  private void skipSpace() throws GraphFileException {
    while (true) {
      cursor.takeWhile(c -> c <= ' ');
      if (cursor.accept("//") || cursor.accept("#")) {
        cursor.takeWhile(c -> c != '\n');
      } else if (cursor.accept("/*")) {
        long start = cursor.line();
        for (; !cursor.accept("*/"); cursor.next()) {
          if (cursor.isAtEnd()) throw document.broken(start, "a comment is not closed");
        }
      } else {
        return;
      }
    }
  }
}
