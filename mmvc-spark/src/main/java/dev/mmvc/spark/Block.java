package dev.mmvc.spark;

import dev.mmvc.internal.graph.Adjacency;
import dev.mmvc.internal.graph.LabelTable;
import dev.mmvc.internal.link.Scope;
import dev.mmvc.internal.link.Space;
import dev.mmvc.internal.util.LongIndex;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Distinct points that one task holds, with the kinds that they are linked within. */
record Block(long[] nodes, List<String> kinds, List<byte[]> points, long[] homes)
    implements Serializable {
  /** What a link takes while it is found. */
  private static final int BYTES_PER_LINK = 60;

  /** From rows of node, kind, point and home. Copies of a point count once. */
  static Block of(Iterator<Row> rows) {
    LongIndex seen = new LongIndex();
    LongStream.Builder nodes = LongStream.builder();
    LongStream.Builder homes = LongStream.builder();
    List<String> kinds = new ArrayList<>();
    List<byte[]> points = new ArrayList<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      if (seen.add(row.getLong(0)) < points.size()) continue;
      nodes.add(row.getLong(0));
      kinds.add(row.getString(1));
      points.add(row.getAs(2));
      homes.add(row.getLong(3));
    }
    return new Block(nodes.build().toArray(), kinds, points, homes.build().toArray());
  }

  /**
   * The links within this block, or else those from it to another. A test says which are wanted, by
   * the position of the smaller node.
   */
  Iterator<Row> links(@Nullable Block other, Shape shape, long memory, IntPredicate isWanted) {
    List<Block> both = other == null ? List.of(this) : List.of(this, other);
    long[] all = both.stream().flatMapToLong(block -> Arrays.stream(block.nodes)).toArray();
    LabelTable names = new LabelTable();
    int[] groups =
        both.stream().flatMap(block -> block.kinds.stream()).mapToInt(names::add).toArray();
    Space space = shape.spaceOf(both.stream().flatMap(block -> block.points.stream()).toList());
    TaskContext task = TaskContext.get();
    Adjacency found =
        space
            .join(
                new Scope(
                    names.size() > 1 ? groups : null,
                    nodes.length,
                    memory / BYTES_PER_LINK,
                    task.cpus(),
                    done -> task.killTaskIfInterrupted(),
                    other != null))
            .expanded();
    return IntStream.range(0, all.length)
        .filter(isWanted)
        .boxed()
        .flatMap(
            u ->
                Arrays.stream(found.neighbours(u))
                    .filter(v -> all[u] < all[v])
                    .mapToObj(v -> Linked.link(all[u], all[v], space.value(u, v))))
        .iterator();
  }
}
