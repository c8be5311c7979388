package dev.mmvc.cli.internal;

import dev.mmvc.Metric;
import dev.mmvc.io.GraphFormat;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Lets options be spelled as users write them: {@code 5m}, {@code tree-dp}. */
public final class Converters {
  private Converters() {}

  /** Registers times, the values of {@link ReadFlags}, and the given enums. */
  public static void register(CommandLine line, List<Class<? extends Enum<?>>> enums) {
    add(line, Duration.class, Spellings::time);
    add(line, GraphFormat.class, Spellings::format);
    addEnum(line, ReadFlags.Loops.class);
    addEnum(line, Metric.class);
    addEnum(line, TableFlags.Triangle.class);
    for (Class<? extends Enum<?>> type : enums) addEnum(line, type);
  }

  private static <E extends Enum<?>> void addEnum(CommandLine line, Class<E> type) {
    add(line, type, text -> Spellings.constant(type, text));
  }

  private static <T> void add(CommandLine line, Class<T> type, Function<String, T> conversion) {
    line.registerConverter(
        type,
        text -> {
          try {
            return conversion.apply(text);
          } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }
}
