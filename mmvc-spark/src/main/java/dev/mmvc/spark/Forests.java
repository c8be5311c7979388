package dev.mmvc.spark;

import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.LongIndex;
import dev.mmvc.internal.util.UnionFind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;

/**
 * Finds the components of a graph by merging spanning forests. Each partition contracts its own
 * edges to stars. The stars that share a node make the next graph, which is smaller, until one task
 * can take all of it.
 */
final class Forests {
  private static final int BYTES_PER_EDGE = 400;

  private Forests() {}

  /**
   * From the edges u and v, and their number. Returns the node and the component of each node that
   * has an edge.
   */
  static Dataset<Row> components(Dataset<Row> edges, long count, Cluster cluster) {
    long room = Math.min(1 << 26, cluster.memory / BYTES_PER_EDGE);
    Deque<Dataset<Row>> rounds = new ArrayDeque<>();
    Dataset<Row> graph = edges.select("u", "v");
    for (long left = count; left > room; left = graph.count()) {
      // Another order of the nodes in each round makes even a path shrink by a good share.
      int salt = rounds.size();
      Dataset<Row> dealt =
          graph.repartition(
              cluster.partitions(left, room / 2),
              functions.expr("least(xxhash64(" + salt + ", u), xxhash64(" + salt + ", v))"));
      Dataset<Row> roots =
          cluster.store(
              stars(dealt, room, salt)
                  .groupBy("node")
                  .agg(functions.expr("sort_array(collect_set(component)) as roots")));
      rounds.push(roots.selectExpr("node", "roots[0] as root"));
      graph =
          cluster.store(
              roots
                  .where("size(roots) > 1")
                  .selectExpr("roots[0] as u", "explode(slice(roots, 2, size(roots))) as v")
                  .distinct());
    }
    Dataset<Row> labels = stars(graph.repartition(1), Long.MAX_VALUE, 0);
    for (Dataset<Row> round : rounds) {
      labels =
          round
              .join(labels.withColumnRenamed("node", "root"), "root", "left")
              .selectExpr("node", "coalesce(component, root) as component");
    }
    return labels;
  }

  /** A star's centre is its node of least hash. Edges beyond the room go into further forests. */
  private static Dataset<Row> stars(Dataset<Row> edges, long room, int salt) {
    return Tables.map(
        edges,
        "node long, component long",
        rows ->
            Tables.lazily(
                rows,
                () -> {
                  LongIndex index = new LongIndex();
                  LongStream.Builder seen = LongStream.builder();
                  IntList ends = new IntList();
                  while (rows.hasNext() && ends.size() / 2 < room) {
                    Row edge = rows.next();
                    for (int side = 0; side < 2; side++) {
                      if (index.find(edge.getLong(side)) < 0) seen.add(edge.getLong(side));
                      ends.add(index.add(edge.getLong(side)));
                    }
                  }
                  long[] nodes = seen.build().toArray();
                  UnionFind sets = new UnionFind(nodes.length);
                  for (int at = 0; at < ends.size(); at += 2) {
                    sets.union(ends.get(at), ends.get(at + 1));
                  }
                  long[] centres = nodes.clone();
                  for (int v = 0; v < nodes.length; v++) {
                    if (LongIndex.mix(nodes[v] + salt)
                        < LongIndex.mix(centres[sets.find(v)] + salt)) {
                      centres[sets.find(v)] = nodes[v];
                    }
                  }
                  return IntStream.range(0, nodes.length)
                      .mapToObj(v -> RowFactory.create(nodes[v], centres[sets.find(v)]));
                }));
  }
}
