package dev.mmvc.io.internal.format.lists;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.rows.Words;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a vertex and then its neighbours from each line. In NetworkX's multiline form the vertex
 * comes with its degree, and each neighbour has a line of its own.
 */
public final class AdjacencyListReader implements Format {
  private static final Pattern STRAY_BRACKET = Pattern.compile("[\\[{].*|[^\\[{]*[\\]}]");
  private static final Pattern QUOTED = Pattern.compile("^(['\"])(.+)\\1$");

  @Override
  public Set<GraphFormat> names() {
    return Set.of(GraphFormat.ADJACENCY_LIST);
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) throws GraphFileException {
    if (wishes.impliesTable()) return false;
    return sample.isNamed("adj|adjlist|multiline_adjlist")
        || isFromNetworkx(sample)
        || hasColons(sample);
  }

  /**
   * It writes the command, the time and the graph's name above adjacency lists, and nothing else.
   */
  private static boolean isFromNetworkx(Sample sample) {
    return sample.text().startsWith("#") && sample.startsWith("#[^\\r\\n]*+\\s++# GMT \\w{3} ");
  }

  /** Whether every line is like "a: b, c". */
  private static boolean hasColons(Sample sample) throws GraphFileException {
    Lines lines = sample.lines();
    int count = 0;
    for (; lines.nextRecord("#"); count++) {
      if (!lines.field(0).endsWith(":") && !(lines.fields() > 1 && lines.is(1, ':'))) return false;
    }
    return count > 0;
  }

  private static char delimiter(Sample sample) throws GraphFileException {
    StringBuilder body = new StringBuilder();
    for (Lines lines = sample.lines(); lines.nextRecord("#"); ) {
      body.append(lines.text().replaceAll("(?<!: )\\{.*|\\([^()]*\\)", ""));
    }
    for (String mark : List.of("\t", ";", ",", "|")) {
      if (body.indexOf(mark) >= 0) return mark.charAt(0);
    }
    return Lines.BLANKS;
  }

  private static boolean isMultiline(Sample sample, char delimiter) throws GraphFileException {
    for (Lines lines = sample.lines(); lines.nextRecord("#"); ) {
      List<String> words = Words.split(lines.text(), delimiter);
      if (words.size() > 1 && words.get(words.size() - 1).startsWith("{")) return true;
    }
    return false;
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws GraphFileException {
    char delimiter = delimiter(sample);
    boolean colons = hasColons(sample);
    boolean multiline = !colons && isMultiline(sample, delimiter);
    boolean complete = isFromNetworkx(sample);
    Lines lines = new Lines(text);
    LabelTable labels = items.table();
    BitSet heads = new BitSet();
    items.expectRepeats();
    while (nextRow(lines, complete)) {
      List<String> words =
          colons ? afterColon(lines, delimiter) : Words.split(lines.text(), delimiter);
      if (words.isEmpty() || words.get(0).isEmpty()) throw lines.incomplete("a vertex");
      int v = labels.add(words.get(0));
      if (heads.get(v) && complete) {
        throw hasBlanks(lines.name(), lines.number(), words.get(0), "a second line");
      }
      heads.set(v);
      for (String neighbour :
          multiline ? following(lines, words, delimiter) : words.subList(1, words.size())) {
        if (!neighbour.isEmpty()) items.edge(v, labels.add(neighbour));
      }
    }
    if (labels.size() == 0) throw Faults.broken(lines.name(), 0, "the file has no data");
    if (complete && heads.cardinality() < labels.size()) {
      throw hasBlanks(lines.name(), 0, labels.get(heads.nextClearBit(0)), "no line");
    }
    if (heads.cardinality() == labels.size()) items.markListsAllVertices();
  }

  /** NetworkX writes just three comments, so after those a # starts a label. */
  private static boolean nextRow(Lines lines, boolean fromNetworkx) throws GraphFileException {
    while (lines.nextRecord("")) {
      if (!lines.startsWithAny("#") || (fromNetworkx && lines.number() > 3 && !lines.is(0, '#'))) {
        return true;
      }
    }
    return false;
  }

  private static GraphFileException hasBlanks(String file, long line, String label, String what) {
    return Faults.broken(
        file,
        line,
        Faults.quote(label)
            + " has "
            + what
            + " of its own, so this adjacency list is cut short or its labels hold blanks; save the"
            + " graph as GraphML");
  }

  /** The neighbours may be a list or a set as Python prints it, with quotes around each name. */
  private static List<String> afterColon(Lines lines, char delimiter) throws GraphFileException {
    String[] halves = lines.text().split(":(\\s|$)", 2);
    List<String> words = new ArrayList<>(List.of(halves[0].strip()));
    if (halves.length > 1) {
      words.addAll(
          Words.split(
              halves[1].replaceAll("^\\s*([\\[{]|set\\(\\))|[\\]}],?\\s*$", ""), delimiter));
    }
    if (words.stream().anyMatch(word -> STRAY_BRACKET.matcher(word).matches())) {
      throw lines.incomplete("one vertex, a colon and its neighbours");
    }
    words.replaceAll(word -> QUOTED.matcher(word).replaceFirst("$2"));
    return words;
  }

  private static List<String> following(Lines lines, List<String> head, char delimiter)
      throws GraphFileException {
    if (head.size() != 2 || !head.get(1).matches("\\d{1,9}")) {
      throw lines.incomplete("a vertex and its degree, as in a multiline adjacency list");
    }
    List<String> neighbours = new ArrayList<>();
    for (int left = Integer.parseInt(head.get(1)); left > 0; left--) {
      if (!lines.nextRecord("")) {
        throw lines.broken("the file ends in the middle of an adjacency list");
      }
      List<String> words = Words.split(lines.text(), delimiter);
      if (words.size() != 2 || !words.get(1).startsWith("{")) {
        throw lines.incomplete("a neighbour and its data, as in a multiline adjacency list");
      }
      neighbours.add(words.get(0));
    }
    return neighbours;
  }
}
