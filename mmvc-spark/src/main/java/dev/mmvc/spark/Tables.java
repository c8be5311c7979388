package dev.mmvc.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.util.Refusal;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.io.internal.load.GraphLoader;
import dev.mmvc.io.internal.load.ReadOptions;
import dev.mmvc.io.internal.source.TypedFormat;
import dev.mmvc.io.internal.source.TypedTable;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads the user's tables with Spark, and hands some of their rows to mmvc's own readers. */
final class Tables {
  private static final String NAME = "the input";

  private Tables() {}

  /** The first bytes of a file tell Parquet from CSV, and its name tells a tab from a comma. */
  static Dataset<Row> read(SparkSession spark, List<String> names) throws IOException {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    String[] paths = names.toArray(String[]::new);
    for (String name : names) SurveyInput.list(name, hadoop);
    String first = SurveyInput.list(names.get(0), hadoop).get(0).file();
    try (InputStream in = Storage.open(new Path(first), hadoop)) {
      if (new String(in.readNBytes(4), UTF_8).equals(TypedFormat.PARQUET)) {
        return spark.read().option("mergeSchema", true).parquet(paths);
      }
    }
    return spark
        .read()
        .options(
            Map.of(
                "header",
                "true",
                "sep",
                first.matches("(?is).*\\.tsv(\\.\\w+)?") ? "\t" : ",",
                "escape",
                "\"",
                "mode",
                "FAILFAST",
                "enforceSchema",
                "false",
                "ignoreLeadingWhiteSpace",
                "true",
                "ignoreTrailingWhiteSpace",
                "true"))
        .csv(paths);
  }

  /** The table's own spelling of a column, or null if it has none of this name. */
  static @Nullable String find(Dataset<Row> table, String name) {
    return Stream.of(table.columns())
        .filter(own -> own.strip().equalsIgnoreCase(name.strip()))
        .min(Comparator.comparing(own -> !own.equals(name)))
        .orElse(null);
  }

  static Column column(Dataset<Row> table, String name) {
    String own = find(table, name);
    if (own == null) {
      throw new Refusal(
          "there is no column "
              + Faults.quote(name)
              + "; the table has "
              + String.join(", ", table.columns()));
    }
    return table.col("`" + own.replace("`", "``") + "`");
  }

  /** A missing column gives nulls. */
  static Column text(Dataset<Row> table, @Nullable String name) {
    return (name == null ? functions.lit(null) : column(table, name)).cast("string");
  }

  /** In a type that {@link #load} takes: a float, a list of doubles, or text. */
  static Column typed(Dataset<Row> table, String name) {
    Column column = column(table, name);
    DataType type = table.schema().apply(find(table, name)).dataType();
    if (type instanceof ArrayType list
        && (list.elementType() instanceof NumericType
            || list.elementType() instanceof BooleanType)) {
      return column.cast("array<double>");
    }
    return type instanceof FloatType || type instanceof DoubleType ? column : column.cast("string");
  }

  /**
   * Reads the last cells of each row, as the command line reads a table with these columns.
   *
   * @param rowName says which row is at fault, given its position
   */
  static StoredGraph load(
      List<String> columns,
      List<Row> rows,
      GraphFiles.Options options,
      IntFunction<String> rowName) {
    Iterator<Row> remaining = rows.iterator();
    TypedTable table =
        new TypedTable() {
          @Override
          public List<String> names() {
            return columns;
          }

          @Override
          public @Nullable Object @Nullable [] next() {
            return remaining.hasNext() ? cells(remaining.next(), columns.size()) : null;
          }
        };
    try {
      return GraphLoader.load(table, NAME, ReadOptions.of(options));
    } catch (IOException e) {
      // The header is line 1.
      long row = e instanceof GraphFileException fault ? fault.line().orElse(0) - 2 : -1;
      String cause =
          String.valueOf(e.getMessage()).replaceFirst("^" + NAME + "(, line \\d+)?: ", "");
      throw new Refusal(
          row >= 0 && row < rows.size() ? rowName.apply((int) row) + ": " + cause : cause, e);
    }
  }

  private static @Nullable Object[] cells(Row row, int count) {
    @Nullable Object[] cells = new Object[count];
    for (int i = 0, at = row.size() - count; i < count; i++, at++) {
      cells[i] =
          row.get(at) instanceof scala.collection.Seq<?>
              ? row.<Double>getList(at).stream()
                  .mapToDouble(value -> value == null ? Double.NaN : value)
                  .toArray()
              : row.get(at);
    }
    return cells;
  }

  /** Turns a partition into rows, a chunk at a time. */
  static Iterator<Row> inChunks(
      Iterator<Row> rows, int size, Function<List<Row>, List<Row>> convert) {
    return lazily(
        rows,
        () -> {
          List<Row> chunk = new ArrayList<>();
          while (chunk.size() < size && rows.hasNext()) chunk.add(rows.next());
          return convert.apply(chunk).stream();
        });
  }

  /** The rows of one step after another, each of which takes some of the source. */
  static Iterator<Row> lazily(Iterator<?> source, Supplier<Stream<Row>> step) {
    return new Iterator<>() {
      private Iterator<Row> ready = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!ready.hasNext() && source.hasNext()) ready = step.get().iterator();
        return ready.hasNext();
      }

      @Override
      public Row next() {
        if (!hasNext()) throw new NoSuchElementException();
        return ready.next();
      }
    };
  }

  static Dataset<Row> map(
      Dataset<Row> table, String schema, MapPartitionsFunction<Row, Row> function) {
    return table.mapPartitions(function, Encoders.row(StructType.fromDDL(schema)));
  }
}
