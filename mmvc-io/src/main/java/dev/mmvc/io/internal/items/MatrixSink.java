package dev.mmvc.io.internal.items;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Cells;
import dev.mmvc.io.internal.text.Values;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes the entries of a matrix as a reader comes by them, so that they need not be stored. */
public interface MatrixSink {
  /** Announces a matrix, which has one value for each pair. Binary values have a precision. */
  void beginMatrix(String file, Values values, @Nullable DoubleUnaryOperator precision)
      throws GraphFileException;

  void entry(int row, int column, Cells cells, int cell) throws GraphFileException;
}
