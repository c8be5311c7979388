package dev.mmvc.io;

import dev.mmvc.Graph;
import dev.mmvc.Kept;
import dev.mmvc.Picks;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.run.Assignment;
import dev.mmvc.io.internal.format.table.NameList;
import dev.mmvc.io.internal.items.ColumnValues;
import dev.mmvc.io.internal.write.KeptList;
import dev.mmvc.io.internal.write.PlanWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Reads what a {@link dev.mmvc.Selection} needs from files, and writes its answer. Thread-safe. A
 * file that is broken throws {@link GraphFileException}. Writers stay open, and should write UTF-8.
 */
public final class SelectionFiles {
  private SelectionFiles() {}

  /**
   * Returns a column of the tables that the graph was read from, by label and without its blanks,
   * for a priority or a preference. It may hold numbers, ISO dates, or true and false.
   */
  public static Map<String, BigDecimal> column(Graph graph, String name) throws GraphFileException {
    return ColumnValues.of((StoredGraph) graph, name);
  }

  /**
   * Returns the items that a file lists or marks as kept. It may be a list of names, or anything
   * that this class writes. Names that the graph lacks are among them.
   */
  public static List<String> readKept(Path file, Graph graph) throws IOException {
    return NameList.read(file, graph).names();
  }

  /** The same from a stream, which stays open. The name is for messages. */
  public static List<String> readKept(InputStream input, String name, Graph graph)
      throws IOException {
    return NameList.read(input, name, graph).names();
  }

  /**
   * Writes the kept names, one a line. For PLINK's pairs, it writes the columns that PLINK wants.
   */
  public static void writeKept(Writer out, Kept kept) throws IOException {
    KeptList.write(Assignment.of(kept), out);
  }

  /**
   * Writes a row for each item as CSV. The columns are those of {@link SolutionFiles#writeTable},
   * but start with {@code item,status}: kept, dropped, or for demand served or unreachable.
   */
  public static void writeTable(Writer out, Kept kept) throws IOException {
    PlanWriter.csv(Assignment.of(kept), out);
  }

  /**
   * Writes the same as Parquet, with typed columns and exact labels. It needs {@code mmvc-parquet}.
   */
  public static void writeParquet(Path file, Kept kept) throws GraphFileException {
    PlanWriter.parquet(Assignment.of(kept), file);
  }

  /**
   * Writes the same as GeoJSON points.
   *
   * @throws IllegalArgumentException unless the graph has coordinates in a known system
   */
  public static void writeGeoJson(Writer out, Kept kept) throws IOException {
    PlanWriter.geoJson(Assignment.of(kept), out);
  }

  /** Writes a pick's names, as {@link #writeKept(Writer, Kept)} does. */
  public static void writeKept(Writer out, Picks picks) throws IOException {
    KeptList.write(Assignment.of(picks), out);
  }

  /**
   * Writes a pick's plan as CSV. An item that no kept one serves, though a candidate could, has the
   * status unserved.
   */
  public static void writeTable(Writer out, Picks picks) throws IOException {
    PlanWriter.csv(Assignment.of(picks), out);
  }

  /** Writes a pick's plan as Parquet. It needs {@code mmvc-parquet}. */
  public static void writeParquet(Path file, Picks picks) throws GraphFileException {
    PlanWriter.parquet(Assignment.of(picks), file);
  }

  /** Writes a pick's plan as GeoJSON points. */
  public static void writeGeoJson(Writer out, Picks picks) throws IOException {
    PlanWriter.geoJson(Assignment.of(picks), out);
  }
}
