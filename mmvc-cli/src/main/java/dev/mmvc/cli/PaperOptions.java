package dev.mmvc.cli;

import dev.mmvc.PaperRun;
import dev.mmvc.Solver;
import dev.mmvc.io.internal.write.SolutionJson;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options for studying the paper's algorithms, which {@code solve} and {@code batch} share. */
final class PaperOptions {
  @Option(
      names = "--as-published",
      order = 4,
      description = "Run fpt-approx or fpt-exact by the paper's rules alone, without pruning.")
  boolean asPublished;

  @Option(
      names = "--procedure",
      paramLabel = "A|B",
      order = 4,
      description = "Make fpt-approx run this procedure.")
  PaperRun.@Nullable Procedure procedure;

  Solver.Builder applyTo(Solver.Builder solver) {
    if (asPublished) solver.asPublished();
    return procedure == null ? solver : solver.procedure(procedure);
  }

  /** Reads a ratio as a decimal, or as a fraction such as 2/3. */
  static final class Ratio implements CommandLine.ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      String[] parts = text.split("/", 2);
      try {
        // Rounding up could carry 2/3 past the range of the theorem.
        return parts.length == 1
            ? new BigDecimal(text)
            : new BigDecimal(parts[0])
                .divide(new BigDecimal(parts[1]), new MathContext(15, RoundingMode.FLOOR));
      } catch (NumberFormatException | ArithmeticException e) {
        throw new CommandLine.TypeConversionException(
            SolutionJson.quoted(text) + " is not a ratio; write 0.6 or 3/5");
      }
    }
  }
}
