package dev.mmvc.io.internal.format.table;

import dev.mmvc.internal.graph.Keys;
import dev.mmvc.internal.graph.Labels;
import dev.mmvc.internal.graph.Origin;
import dev.mmvc.internal.graph.Records;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.format.document.GeoJson;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.layout.KeptColumns;
import dev.mmvc.io.internal.layout.ListLayout;
import dev.mmvc.io.internal.layout.NameDoubts;
import dev.mmvc.io.internal.rows.Rows;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.LookAlikes;
import dev.mmvc.io.internal.text.Quoting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Reads which items a file names: a list, the columns that PLINK's --keep takes, or a table or
 * GeoJSON in which the kept ones are marked. A name that no item has is returned as it stands.
 */
public final class NamesReader {
  private final Labels labels;
  private final Keys keys;
  private final Origin origin;
  private final Set<String> keyParts = new HashSet<>();
  private final Set<String> names = new LinkedHashSet<>();

  private NameList.Kind kind = NameList.Kind.LIST;

  private NamesReader(Labels labels, Origin origin) {
    this.labels = labels;
    this.origin = origin;
    keys = origin.keys();
    for (int v = 0; keys.names().size() > 1 && v < keys.count(); v++) keyParts.addAll(keys.of(v));
  }

  public static NameList read(Sample sample, Labels labels, int size, Origin origin)
      throws IOException {
    Keys keys = origin.keys();
    NamesReader reader = new NamesReader(labels, origin);
    Input text = sample.input();
    if (sample.startsWith("\\{\\s*\"")) {
      GeoJson.forEach(text, (feature, line) -> reader.addFeature(feature));
    } else if (!sample.text().isBlank() || sample.typed() != null) {
      ListLayout layout =
          ListLayout.of(
              sample,
              cell -> reader.isKnown(cell) || reader.keyParts.contains(cell),
              keys.names(),
              new ListLayout.Key(
                  origin.reading().get("label") instanceof String label
                          && !label.startsWith("column ")
                      ? label
                      : null,
                  List.of(),
                  false));
      if (layout.columns().width() > 1 || sample.typed() != null) {
        reader.readTable(layout);
      } else {
        reader.readList(text, layout.heading().lastLine());
      }
      NameDoubts.refuse(
          layout,
          reader::isKnown,
          size > 0
              && reader.names.size() >= size
              && reader.names.stream().filter(reader::isKnown).count() == size);
    }
    return new NameList(List.copyOf(reader.names), reader.kind);
  }

  private boolean isKnown(String name) {
    return labels.find(spelled(name)) >= 0;
  }

  /** Without what was added to keep a label text. */
  private String spelled(String name) {
    String unquoted = name.startsWith("\"") ? Quoting.unquoted(name) : null;
    List<String> spellings = new ArrayList<>();
    if (name.startsWith("'")) spellings.add(name.substring(1));
    if (unquoted != null) spellings.add(unquoted);
    spellings.addAll(List.of(name, name.strip()));
    for (String spelling : spellings) {
      int v = LookAlikes.find(labels, spelling);
      if (v >= 0) return labels.get(v);
    }
    return name.strip();
  }

  private void addFeature(Map<?, ?> feature) {
    kind = NameList.Kind.PLAN;
    boolean selected = !GeoJson.property(feature, "side").matches("cover|independent-set");
    if (Boolean.TRUE.equals(
        KeptColumns.meaning(GeoJson.property(feature, selected ? "status" : "side")))) {
      names.add(GeoJson.property(feature, selected ? "item" : "vertex"));
    }
  }

  private void readList(Input text, long headerLine) throws GraphFileException {
    for (Lines lines = new Lines(text); lines.next(); ) {
      String line =
          isKnown(lines.text()) ? lines.text() : ListLayout.withoutEmptyCells(lines.text());
      // A label may start like a comment.
      if (isKnown(line)
          || !(line.isBlank() || line.startsWith("#") || lines.number() <= headerLine)) {
        names.add(spelled(line));
      }
    }
  }

  private void readTable(ListLayout layout) throws GraphFileException {
    boolean isPlan = layout.isPlan();
    KeptColumns kept = isPlan ? new KeptColumns(1, -1) : KeptColumns.of(layout.columns());
    if (layout.keys().size() < layout.columns().width()) {
      kind = isPlan ? NameList.Kind.PLAN : NameList.Kind.TABLE;
    }
    for (Rows rows = layout.table().rowsAfter(layout.heading().lastLine()); rows.next(); ) {
      rows.requireWidth(layout.columns().width());
      Boolean mark = kept.mark() < 0 ? Boolean.TRUE : KeptColumns.meaning(rows.text(kept.mark()));
      if (mark == null) {
        throw rows.broken(
            Faults.quote(rows.text(kept.mark()))
                + " does not say whether the item is kept; write kept or dropped");
      }
      String cell =
          rows.untrimmed(
              isPlan ? 0 : kept.representative() >= 0 ? kept.representative() : layout.label());
      if (!mark || (cell.isEmpty() && !isKnown(cell))) continue;
      if (!isPlan && kept.representative() < 0) {
        requireSamePlace(rows, layout, labels.find(spelled(cell)));
      }
      int keyed =
          isPlan || kept.representative() >= 0 || layout.keys().size() < 2
              ? -1
              : keys.joined().find(KeyedNames.key(layout.keys().stream().map(rows::text).toList()));
      boolean ofAnotherFamily =
          keyed < 0 && !isPlan && kept.representative() < 0 && layout.keys().size() > 1;
      names.add(
          keyed >= 0
              ? labels.get(keyed)
              : ofAnotherFamily
                  ? String.join(":", layout.keys().stream().map(rows::text).toList())
                  : isPlan && layout.table().typed() != null
                      ? cell
                      : isPlan && cell.startsWith("'") && !isKnown(cell)
                          ? cell.substring(1)
                          : spelled(cell));
    }
  }

  /** A table of other sites may have the same ids by chance. */
  private void requireSamePlace(Rows rows, ListLayout layout, int item) throws GraphFileException {
    if (!(origin.reading().get("coordinates") instanceof List<?> axes)
        || origin.tables().isEmpty()) {
      return;
    }
    Records sites = origin.tables().get(0);
    for (Object axis : axes) {
      int column = layout.titles().indexOf(axis.toString());
      double theirs = column < 0 ? Double.NaN : rows.plain(column);
      if (Double.isNaN(theirs) || (item >= 0 && sites.rowOf(item) < 0)) continue;
      if (item < 0
          || Math.abs(
                  theirs
                      - NumberUtils.toDouble(
                          sites
                              .rows()
                              .cell(sites.rowOf(item), sites.names().indexOf(axis.toString())),
                          theirs))
              > 1e-4) {
        throw rows.broken(
            "the input has no site with this name at this place; if these are other sites that are"
                + " there already, give them with Options.existing");
      }
    }
  }
}
