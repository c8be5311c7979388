package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Limits;
import dev.mmvc.io.internal.text.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A matrix with a name in front of each row: PHYLIP's, which starts with the number of items, as
 * fastANI and Mash write it too, or Clustal's. Long rows may wrap.
 */
public record PhylipLayout(Sample sample, Naming naming) implements Layout {
  /** Where a row's name ends. */
  public enum Naming {
    TAB("at the first tab", "([^\\t]*)(.*)"),
    VALUE(
        "before the first value",
        "\\s*(\\S+(?:\\s+(?!(?:[-+.\\d]\\S*|(?i:na|nan|inf))(?:\\s|$))\\S+)*)(.*)"),
    TEN("after ten characters", "(.{1,10})(.*)"),
    GAP("at the first wide gap", "\\s*(.*?)(\\s\\s.*|$)"),
    CLUSTAL("after its number and one word", "\\s*\\d+:\\s+(\\S+)(.*)");

    private final String end;
    private final Pattern syntax;

    Naming(String end, String syntax) {
      this.end = end;
      this.syntax = Pattern.compile(syntax, Pattern.DOTALL);
    }
  }

  /** Is handed each item's name and values. */
  public interface Visitor {
    void visit(String label, Row values) throws GraphFileException;
  }

  /** Null if the text is no such matrix. Whole numbers alone are one only if values are wanted. */
  static @Nullable PhylipLayout find(Sample sample, boolean valuesWanted)
      throws GraphFileException {
    if (sample.startsWith("(#\\s*)+Percent Identity +Matrix")) {
      return new PhylipLayout(sample, Naming.CLUSTAL);
    }
    Lines lines = sample.lines();
    if (!lines.nextRecord("#") || lines.fields() != 1 || lines.whole(0) < 2) return null;
    boolean evident = isEvident(lines, lines.whole(0));
    for (Naming naming : List.of(Naming.TAB, Naming.VALUE, Naming.TEN, Naming.GAP)) {
      PhylipLayout layout = new PhylipLayout(sample, naming);
      if ((evident || valuesWanted) && layout.fits()) return layout;
    }
    // Reading it names the line that does not fit.
    return evident ? new PhylipLayout(sample, Naming.VALUE) : null;
  }

  private static boolean isEvident(Lines lines, long size) throws GraphFileException {
    int rows = 0;
    boolean fractions = false;
    boolean pairs = true;
    for (; rows < 50 && lines.nextRecord(""); rows++) {
      String last = lines.field(lines.fields() - 1);
      if (rows > 0 && !Values.fits(last) && rows != size - 1) return false;
      fractions |= Values.isFraction(last) || !Values.fits(lines.field(0));
      pairs &= lines.fields() == 2 || (lines.fields() == 3 && size != 2);
    }
    return rows > 1 && fractions && !pairs;
  }

  /** Whether the names differ, the rows have the lengths of one form, and any diagonal is even. */
  private boolean fits() throws GraphFileException {
    Lines lines = sample.lines();
    int size = size(lines);
    Set<String> labels = new HashSet<>();
    List<List<String>> rows = new ArrayList<>();
    forEach(
        lines,
        (label, values) -> {
          labels.add(label);
          rows.add(values.cells());
        });
    if (labels.size() < rows.size()
        || (sample.complete() && rows.size() != size)
        || rows.size() < 2) {
      return false;
    }
    int first = rows.get(0).size();
    int growth = rows.get(1).size() - first;
    boolean diagonal = first == (growth > 0 ? 1 : size);
    if (!diagonal && !(growth == 1 && first == 0) && !(growth == -1 && first == size - 1)) {
      return false;
    }
    Set<String> own = new HashSet<>();
    for (int i = 0; i < rows.size() - (sample.complete() ? 0 : 1); i++) {
      List<String> row = rows.get(i);
      if (row.size() != first + growth * i
          || Math.abs(growth) > 1
          || !row.stream().allMatch(Values::fits)) {
        return false;
      }
      if (diagonal) own.add(row.get(growth < 0 ? 0 : i).replaceFirst("^-", ""));
    }
    return own.size() <= 1;
  }

  /** Reads the number of items from the start of the text, or returns -1 if none is stated. */
  public int size(Lines lines) throws GraphFileException {
    if (naming == Naming.CLUSTAL) return -1;
    lines.nextRecord("#");
    return lines.count(0, "items", Limits.VERTICES);
  }

  /** Goes through the rows that follow the number of items. */
  public void forEach(Lines lines, Visitor visitor) throws GraphFileException {
    for (boolean more = lines.nextRecord(naming == Naming.CLUSTAL ? "#" : ""); more; ) {
      long line = lines.number();
      Matcher row = naming.syntax.matcher(lines.text());
      if (!row.matches()) throw lines.incomplete("a name and its values");
      List<String> values = words(row.group(2));
      for (more = lines.nextRecord(""); more && continues(lines); more = lines.nextRecord("")) {
        values.addAll(words(lines.text()));
      }
      String label = row.group(1).strip();
      visitor.visit(
          naming == Naming.TAB ? label.replaceAll(" +", " ") : String.join(" ", words(label)),
          new Row(line, values));
    }
  }

  private static boolean continues(Lines lines) {
    return Values.isFraction(lines.field(0))
        && lines.field(0).contains(".")
        && Character.isWhitespace(lines.text().charAt(0));
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  @Override
  public String name() {
    return naming == Naming.CLUSTAL ? "Clustal matrix" : "PHYLIP matrix";
  }

  @Override
  public List<String> reasons() {
    return List.of(
        naming == Naming.CLUSTAL
            ? "the title is Clustal's"
            : "the first line is the number of rows",
        "each name ends " + naming.end);
  }
}
