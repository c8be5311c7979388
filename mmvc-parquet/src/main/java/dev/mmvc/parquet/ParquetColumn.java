package dev.mmvc.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** The cells of one column of a row group, by its logical type. */
final class ParquetColumn {
  /** The Julian day of 1970-01-01, from which the old timestamps of Spark and Impala count. */
  private static final int JULIAN_EPOCH = 2_440_588;

  private final ColumnReader values;
  private final PrimitiveType.PrimitiveTypeName kind;
  private final @Nullable LogicalTypeAnnotation meaning;
  private final int defined;
  private final boolean repeated;
  private long left;
  private double[] list = new double[16];

  ParquetColumn(ColumnReader values, long count) {
    this.values = values;
    left = count;
    ColumnDescriptor column = values.getDescriptor();
    kind = column.getPrimitiveType().getPrimitiveTypeName();
    meaning = column.getPrimitiveType().getLogicalTypeAnnotation();
    defined = column.getMaxDefinitionLevel();
    repeated = column.getMaxRepetitionLevel() > 0;
  }

  @Nullable Object next() {
    if (repeated) return kind.javaType == Binary.class ? nextTexts() : nextNumbers();
    Object cell = isDefined() ? value() : null;
    advance();
    return cell;
  }

  private boolean isDefined() {
    return values.getCurrentDefinitionLevel() == defined;
  }

  /** Returns whether the next value is of the same row. */
  private boolean advance() {
    if (--left == 0) return false;
    values.consume();
    return values.getCurrentRepetitionLevel() > 0;
  }

  /** A missing list is null, and a missing entry of a list is NaN. */
  private double @Nullable [] nextNumbers() {
    int length = 0;
    do {
      if (length == list.length) list = Arrays.copyOf(list, 2 * length);
      list[length++] =
          !isDefined()
              ? Double.NaN
              : kind == PrimitiveType.PrimitiveTypeName.FLOAT ? values.getFloat() : number(value());
    } while (advance());
    return length == 1 && Double.isNaN(list[0]) ? null : Arrays.copyOf(list, length);
  }

  private static double number(Object value) {
    if (value instanceof Boolean truth) return truth ? 1 : 0;
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private Object nextTexts() {
    List<Object> entries = new ArrayList<>();
    do {
      if (isDefined()) entries.add(value());
    } while (advance());
    return entries.toString();
  }

  private Object value() {
    return switch (kind) {
      case BOOLEAN -> values.getBoolean();
      case FLOAT -> values.getFloat();
      case DOUBLE -> values.getDouble();
      case INT32 -> whole(values.getInteger(), Integer.SIZE);
      case INT64 -> whole(values.getLong(), Long.SIZE);
      case INT96, BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(values.getBinary());
    };
  }

  private Object whole(long value, int bits) {
    if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(value, decimal.getScale());
    }
    if (meaning instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(value);
    }
    if (meaning instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation time) {
      return Duration.of(value, ChronoUnit.valueOf(time.getUnit().name()));
    }
    if (meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation stamp) {
      Instant moment = Instant.EPOCH.plus(value, ChronoUnit.valueOf(stamp.getUnit().name()));
      return stamp.isAdjustedToUTC() ? moment : LocalDateTime.ofInstant(moment, ZoneOffset.UTC);
    }
    boolean wraps =
        value < 0
            && meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation number
            && !number.isSigned();
    return wraps ? BigInteger.valueOf(value).add(BigInteger.ONE.shiftLeft(bits)) : (Object) value;
  }

  private Object bytes(Binary value) {
    if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale());
    }
    if (meaning instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation) {
      return Float.valueOf(
          values.getDescriptor().getPrimitiveType().stringifier().stringify(value));
    }
    if (kind == PrimitiveType.PrimitiveTypeName.INT96) {
      ByteBuffer stamp = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
      return Instant.EPOCH
          .plusNanos(stamp.getLong())
          .plus(Duration.ofDays(stamp.getInt() - (long) JULIAN_EPOCH));
    }
    return values.getDescriptor().getPrimitiveType().stringifier().stringify(value);
  }
}
