package dev.mmvc.io.internal.format.document;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads Pajek's networks: numbered vertices with labels, then edges as pairs, lists or a matrix.
 */
public final class PajekReader {
  private static final Pattern WORD = Pattern.compile("\"((?:\\\\\"(?=\\S)|[^\"])*+)\"|\\S++");

  private final Lines lines;
  private final Document document;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private int size = -1;

  /** In a network of two modes, the number of vertices in the first; else 0. */
  private int firstMode;

  private long matrixCells;

  /** Its entry in the list of formats. */
  public static final class Entry implements Format {
    @Override
    public Set<GraphFormat> names() {
      return Set.of(GraphFormat.PAJEK);
    }

    @Override
    public boolean recognises(Sample sample, Wishes wishes) {
      return sample.text().contains("*")
          && sample.startsWith("(?i)(%[^\\r\\n]*+\\s*+)*+\\*(vertices|network)\\b");
    }

    @Override
    public boolean hasAttributes() {
      return true;
    }

    @Override
    public void read(Input text, Sample sample, Items items) throws GraphFileException {
      new PajekReader(new Lines(text), new Document(text.name(), items)).read();
    }
  }

  private PajekReader(Lines lines, Document document) {
    this.lines = lines;
    this.document = document;
  }

  private void read() throws GraphFileException {
    String section = "";
    while (lines.nextRecord("%")) {
      if (lines.startsWithAny("*")) {
        endSection(section);
        section = begin(lines.field(0).toLowerCase(Locale.ROOT), section);
        continue;
      }
      List<String> words =
          WORD.matcher(lines.text())
              .results()
              .map(word -> word.group(1) != null ? word.group(1) : word.group())
              .toList();
      switch (section) {
        case "*vertices" -> vertex(words);
        case "*edges", "*arcs" -> edges(words.subList(0, Math.min(2, words.size())), 2);
        case "*edgeslist", "*arcslist" -> edges(words, 1);
        case "*matrix" -> matrixCells(words);
        case "*other" -> {}
        default -> throw lines.incomplete("a section such as *Vertices");
      }
    }
    endSection(section);
    if (size < 0) throw document.broken(0, "there is no line *Vertices");
    document.finish();
  }

  private String begin(String name, String previous) throws GraphFileException {
    // A project file goes on with data about the vertices, each under a *Vertices of its own.
    boolean other = name.matches("\\*(partition|vector|permutation|cluster|hierarchy)");
    if (other || (name.equals("*vertices") && previous.equals("*other"))) return "*other";
    if (name.matches("\\*(network|vertices)") && size >= 0) {
      throw lines.broken("a second network: a file holds one");
    }
    if (name.equals("*vertices")) {
      if (lines.fields() < 2) throw lines.incomplete("the number of vertices");
      size = lines.count(1, "vertices", Limits.UNMENTIONED_VERTICES);
      firstMode = lines.fields() > 2 ? lines.count(2, "vertices", size) : 0;
      for (int v = 1; v <= size; v++) document.declare(Integer.toString(v), lines.number());
    } else if (!name.matches("\\*(network|(edges|arcs)(list)?|matrix)")
        || (size < 0 && !name.equals("*network"))) {
      throw lines.incomplete(size < 0 ? "*Vertices" : "*Edges, *Arcs or *Matrix");
    }
    if (name.startsWith("*arcs")) document.markDirected();
    return name;
  }

  private void vertex(List<String> words) throws GraphFileException {
    int v = lines.vertex(0, size);
    if (words.size() < 2) return;
    document.label(v, words.get(1));
    byLabel.put(words.get(1), v);
    int weight = words.lastIndexOf(document.weightName);
    if (weight >= 2 && weight + 1 < words.size()) document.weigh(v, words.get(weight + 1));
  }

  private void edges(List<String> ends, int fewest) throws GraphFileException {
    if (ends.size() < fewest) throw lines.incomplete("the two ends of an edge");
    for (String end : ends.subList(1, ends.size())) document.edge(end(ends.get(0)), end(end));
  }

  private int end(String word) throws GraphFileException {
    int number = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    Integer vertex =
        number >= 1 && number <= size ? Integer.valueOf(number - 1) : byLabel.get(word);
    if (vertex == null) throw lines.broken("there is no vertex " + Faults.quote(word));
    return vertex;
  }

  private long matrixSize() {
    return (long) (firstMode > 0 ? firstMode : size) * (size - firstMode);
  }

  private void matrixCells(List<String> cells) throws GraphFileException {
    for (String cell : cells) {
      if (matrixCells == matrixSize()) {
        throw lines.broken("there are more entries than the matrix has");
      }
      if (!Decimals.isNumber(cell)) throw lines.incomplete("numbers");
      int width = size - firstMode;
      if (!Decimals.isZero(cell)) {
        document.edge((int) (matrixCells / width), firstMode + (int) (matrixCells % width));
      }
      matrixCells++;
    }
  }

  private void endSection(String section) throws GraphFileException {
    if (section.equals("*matrix") && matrixCells < matrixSize()) {
      throw lines.broken("the matrix lacks entries");
    }
    matrixCells = 0;
  }
}
