package dev.mmvc.parquet;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.TypedFormat;
import dev.mmvc.io.internal.source.TypedTable;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** The format, as {@link java.util.ServiceLoader} finds it. */
public final class Parquet implements TypedFormat {
  /** For the service loader. */
  public Parquet() {}

  @Override
  public TypedTable read(Path path) throws GraphFileException {
    if (!Files.isDirectory(path)) {
      return new ParquetTable(List.of(new LocalInputFile(path)), path.toString());
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> parts =
          entries
              .filter(part -> !part.getFileName().toString().matches("(?s)[._].*"))
              .sorted()
              .toList();
      for (Path part : parts) {
        if (!part.toString().endsWith(".parquet") || Files.isDirectory(part)) {
          throw Faults.broken(
              part.toString(),
              0,
              "this is in a folder of Parquet parts, and is not one; move it, or give the parts"
                  + " alone");
        }
      }
      return new ParquetTable(
          parts.stream().<InputFile>map(LocalInputFile::new).toList(), path.toString());
    } catch (GraphFileException e) {
      throw e;
    } catch (IOException e) {
      throw Faults.broken(path.toString(), 0, Faults.reason(e));
    }
  }

  @Override
  public TypedTable read(byte[] bytes, String name) throws GraphFileException {
    return new ParquetTable(List.of(Streams.input(bytes)), name);
  }

  @Override
  public void write(
      List<String> names,
      List<Class<?>> types,
      Iterable<List<@Nullable Object>> rows,
      OutputStream out)
      throws IOException {
    MessageType schema =
        new MessageType(
            "plan",
            IntStream.range(0, names.size())
                .mapToObj(i -> field(names.get(i), types.get(i)))
                .toList());
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(Streams.output(out))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withCodecFactory(new Codecs())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .build()) {
      for (List<@Nullable Object> cells : rows) {
        Group row = new SimpleGroup(schema);
        for (int i = 0; i < cells.size(); i++) {
          if (cells.get(i) instanceof String text) row.add(i, text);
          if (cells.get(i) instanceof Long whole) row.add(i, whole.longValue());
          if (cells.get(i) instanceof Double number) row.add(i, number.doubleValue());
          if (cells.get(i) instanceof Boolean truth) row.add(i, truth.booleanValue());
        }
        writer.write(row);
      }
    }
  }

  private static Type field(String name, Class<?> type) {
    if (type == String.class) {
      return Types.optional(PrimitiveType.PrimitiveTypeName.BINARY)
          .as(LogicalTypeAnnotation.stringType())
          .named(name);
    }
    return Types.optional(
            type == Long.class
                ? PrimitiveType.PrimitiveTypeName.INT64
                : type == Double.class
                    ? PrimitiveType.PrimitiveTypeName.DOUBLE
                    : PrimitiveType.PrimitiveTypeName.BOOLEAN)
        .named(name);
  }
}
