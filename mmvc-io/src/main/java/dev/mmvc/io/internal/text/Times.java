package dev.mmvc.io.internal.text;

import dev.mmvc.internal.graph.Weights;
import dev.mmvc.io.GraphFileException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Dates and times, as ISO 8601, pandas, R and databases write them. */
public final class Times {
  private static final DateTimeFormatter FORMAT =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .optionalStart()
          .appendLiteral('T')
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .parseLenient()
          .appendPattern("[ ]")
          .optionalStart()
          .appendOffset("+HH", "Z")
          .optionalEnd()
          .appendPattern("['['][VV][']']")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d.*)?");
  private static final Pattern CLOCK =
      Pattern.compile("\\d+:\\d\\d:\\d\\d(\\.\\d+)?|PT[\\d.HMS-]+");

  private Times() {}

  /**
   * A point in time. Without a zone it counts as UTC, and compares only with others without one.
   */
  public record Moment(BigDecimal secondsSince1970, boolean zoned) {}

  public static boolean isDate(String cell) {
    return cell.length() >= 10 && DATE.matcher(cell).matches();
  }

  /** Whether it is a date, a time of day or a duration. */
  public static boolean isTime(String cell) {
    return isDate(cell) || CLOCK.matcher(cell).matches();
  }

  public static Moment parse(String cell, String file, long line) throws GraphFileException {
    try {
      TemporalAccessor parsed = FORMAT.parse(cell.replaceFirst("^(.{10}) ", "$1T"));
      ZoneId zone =
          parsed.isSupported(ChronoField.OFFSET_SECONDS)
              ? ZoneOffset.from(parsed)
              : parsed.query(TemporalQueries.zone());
      LocalTime time =
          Objects.requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
      Instant instant =
          LocalDate.from(parsed)
              .atTime(time)
              .atZone(zone == null ? ZoneOffset.UTC : zone)
              .toInstant();
      return new Moment(
          Weights.plain(
              BigDecimal.valueOf(instant.getEpochSecond())
                  .add(BigDecimal.valueOf(instant.getNano(), 9))),
          zone != null);
    } catch (DateTimeException e) {
      throw Faults.broken(file, line, Faults.quote(cell) + " is no date");
    }
  }
}
