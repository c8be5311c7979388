package dev.mmvc.io.internal.format.lists;

import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.ColumnNames;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Words;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import java.util.List;
import java.util.Set;

/**
 * Reads Cytoscape's SIF: a node, the kind of interaction, and any number of targets; or a node
 * alone.
 */
public final class SifReader implements Format {
  @Override
  public Set<GraphFormat> names() {
    return Set.of(GraphFormat.SIF);
  }

  /** Tables with two columns or a header also go by this ending. */
  @Override
  public boolean recognises(Sample sample, Wishes wishes) throws GraphFileException {
    Lines lines = sample.lines();
    if (wishes.impliesTable() || !sample.isNamed("sif") || !lines.nextRecord("")) return false;
    List<String> first = Words.split(lines.text(), delimiter(sample));
    return first.size() != 2
        && ColumnNames.pairs(new Row(1, first)).stream().noneMatch(ColumnNames.Pair::known);
  }

  /** With any tab in the file, spaces belong to the names. */
  private static char delimiter(Sample sample) {
    return sample.text().indexOf('\t') >= 0 ? '\t' : Lines.BLANKS;
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws GraphFileException {
    Lines lines = new Lines(text);
    char delimiter = delimiter(sample);
    LabelTable labels = items.table();
    items.markListsAllVertices();
    while (lines.nextRecord("")) {
      int count = lines.split(delimiter);
      while (count > 1 && lines.length(count - 1) == 0) count--;
      if (count == 2 || lines.length(0) == 0) {
        throw lines.incomplete("a node, an interaction and its targets");
      }
      int source = labels.add(lines.field(0));
      for (int i = 2; i < count; i++) {
        if (lines.length(i) > 0) items.edge(source, labels.add(lines.field(i)));
      }
    }
  }
}
