package dev.mmvc.parquet;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.TypedTable;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** The rows of one or more files with the same columns, a row group at a time. */
final class ParquetTable implements TypedTable {
  /** What pandas calls an index that has no name. In CSV it is the first column, and has none. */
  private static final String INDEX = "__index_level_0__";

  private final Iterator<InputFile> parts;
  private final String name;
  private @Nullable ParquetFileReader file;
  private List<ColumnDescriptor> columns = List.of();
  private List<ParquetColumn> readers = List.of();
  private long left;

  ParquetTable(List<InputFile> parts, String name) throws GraphFileException {
    this.parts = parts.iterator();
    this.name = name;
    nextGroup();
  }

  @Override
  public List<String> names() {
    return columns.stream()
        .map(
            column ->
                column.getMaxRepetitionLevel() > 0
                    ? column.getPath()[0]
                    : String.join(".", column.getPath()))
        .map(title -> title.equals(INDEX) ? "" : title.strip())
        .toList();
  }

  @Override
  public @Nullable Object @Nullable [] next() throws GraphFileException {
    if (left == 0 && !nextGroup()) return null;
    left--;
    try {
      @Nullable Object[] row = new Object[readers.size()];
      for (int i = 0; i < row.length; i++) row[i] = readers.get(i).next();
      return row;
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  private boolean nextGroup() throws GraphFileException {
    try {
      while (file != null || parts.hasNext()) {
        ParquetFileReader open = file != null ? file : open(parts.next());
        file = open;
        PageReadStore group = open.readNextRowGroup();
        if (group == null) {
          open.close();
          file = null;
        } else if (group.getRowCount() > 0) {
          MessageType schema = open.getFileMetaData().getSchema();
          ColumnReadStoreImpl store =
              new ColumnReadStoreImpl(
                  group,
                  new GroupRecordConverter(schema).getRootConverter(),
                  schema,
                  open.getFileMetaData().getCreatedBy());
          readers =
              columns.stream()
                  .map(
                      column ->
                          new ParquetColumn(
                              store.getColumnReader(column),
                              group.getPageReader(column).getTotalValueCount()))
                  .toList();
          left = group.getRowCount();
          return true;
        }
      }
      return false;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private ParquetFileReader open(InputFile part) throws IOException {
    ParquetFileReader reader =
        ParquetFileReader.open(
            part,
            ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new Codecs())
                .build());
    List<ColumnDescriptor> own =
        reader.getFileMetaData().getSchema().getColumns().stream()
            .sorted(Comparator.comparing(column -> !column.getPath()[0].equals(INDEX)))
            .toList();
    if (!columns.isEmpty() && !own.equals(columns)) {
      reader.close();
      throw new IOException("its parts have different columns");
    }
    columns = own;
    return reader;
  }

  private GraphFileException damaged(Exception failure) {
    return Faults.broken(
        name,
        0,
        "this Parquet table cannot be read: "
            + ExceptionUtils.getThrowableList(failure).stream()
                .filter(cause -> cause.getClass() == IOException.class)
                .map(Throwable::getMessage)
                .filter(message -> message != null && message.startsWith("it"))
                .findFirst()
                .orElse("it is damaged or cut short"));
  }
}
