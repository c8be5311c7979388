package dev.mmvc.io.internal.format.numeric;

import dev.mmvc.HittingSet;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Reads PACE's {@code .hgr}: {@code p hs ELEMENTS SETS}, then a set a line. */
public final class HittingSetReader {
  private HittingSetReader() {}

  public static HittingSet read(Lines lines, Consumer<String> warnings) throws GraphFileException {
    if (!lines.nextRecord("c")
        || lines.fields() != 4
        || !lines.is(0, 'p')
        || !lines.field(1).equals("hs")) {
      throw lines.broken("expected a header such as \"p hs 5 4\"");
    }
    int elements = lines.count(2, "elements", Limits.VERTICES);
    int declared = lines.count(3, "sets", Limits.VERTICES);
    List<int[]> sets = new ArrayList<>();
    long firstBlank = 0;
    while (lines.next()) {
      int[] set = new int[lines.split(Lines.BLANKS)];
      if (set.length == 0 && firstBlank == 0) firstBlank = lines.number();
      if (set.length == 0 || lines.startsWithAny("c")) continue;
      for (int i = 0; i < set.length; i++) set[i] = lines.vertex(i, elements);
      sets.add(Arrays.stream(set).distinct().toArray());
    }
    if (sets.size() < declared && firstBlank > 0) {
      throw Faults.broken(lines.name(), firstBlank, "this set is empty, so nothing can hit it");
    }
    if (sets.size() < declared && !lines.isTerminated()) {
      throw lines.broken(
          "the file seems cut short after " + sets.size() + " of " + declared + " sets");
    }
    if (sets.size() != declared) {
      warnings.accept("the header declares " + declared + " sets, but the file has " + sets.size());
    }
    return HittingSet.of(elements, sets);
  }
}
