package dev.mmvc.spark;

import dev.mmvc.internal.link.Box;
import dev.mmvc.internal.link.Space;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import scala.runtime.AbstractFunction1;

/** Finds every link among the points, in tasks that each hold one or two {@link Block}s. */
final class Join {
  /** A task needs several copies of each of its blocks, beside Spark's own memory. */
  private static final int BLOCKS_IN_MEMORY = 24;

  private static final int BYTES_PER_POINT = 150;

  /** What the driver knows of a block: its box, and the range of its kinds. */
  private record Outline(int block, Box box, String firstKind, String lastKind)
      implements Serializable {}

  /** Tells Spark which partitions of the product of the blocks to compute. */
  private static final class Wanted extends AbstractFunction1<Object, Object>
      implements Serializable {
    private static final long serialVersionUID = 1;
    private final BitSet pairs = new BitSet();

    @Override
    public Object apply(Object partition) {
      return pairs.get((Integer) partition);
    }
  }

  private final Shape shape;
  private final Cluster cluster;
  final Map<String, Object> statistics = new LinkedHashMap<>();

  Join(Shape shape, Cluster cluster) {
    this.shape = shape;
    this.cluster = cluster;
  }

  Dataset<Row> links(Dataset<Row> points, Space sample) {
    Row totals = points.selectExpr("count(*)", "max(length(point))").first();
    long each =
        Math.max(1, cluster.memory / BLOCKS_IN_MEMORY / (BYTES_PER_POINT + totals.getInt(1)));
    if (shape.areSites()) {
      return ofSites(points, cluster.partitions(totals.getLong(0), each), shape, cluster.memory);
    }
    // With so many blocks, each slot gets about three pairs.
    return ofVectors(
        points,
        (int)
            Math.max(
                Math.ceil((double) totals.getLong(0) / (double) each),
                Math.ceil(Math.sqrt(6.0 * cluster.slots))),
        sample);
  }

  /**
   * The tiles are dealt to the tasks. A link belongs to the task that has the home tile of its
   * smaller node.
   */
  private static Dataset<Row> ofSites(Dataset<Row> points, int tasks, Shape shape, long memory) {
    String task = "int(pmod(xxhash64(kind, %s), " + tasks + "))";
    Dataset<Row> dealt =
        points.selectExpr(
            "node",
            "kind",
            "point",
            "bigint(" + task.replace("%s", "home") + ") as home",
            "explode(array_distinct(transform(tiles, tile -> "
                + task.replace("%s", "tile")
                + "))) as task");
    return Tables.map(
        dealt.repartitionById(tasks, dealt.col("task")),
        Linked.LINKS,
        rows -> {
          int own = TaskContext.getPartitionId();
          Block block = Block.of(rows);
          return block.links(null, shape, memory, at -> block.homes()[at] == own);
        });
  }

  private Dataset<Row> ofVectors(Dataset<Row> points, int count, Space sample) {
    Shape given = shape;
    long memory = cluster.memory;
    Dataset<Row> sorted =
        points
            .select("node", "kind", "point", "home")
            .repartitionByRange(count, points.col("kind"), points.col("home"), points.col("node"));
    JavaRDD<Block> blocks =
        cluster.store(sorted.toJavaRDD().mapPartitions(rows -> List.of(Block.of(rows)).iterator()));
    List<Outline> outlines =
        blocks
            .mapPartitionsWithIndex(
                (index, one) ->
                    Stream.of(one.next())
                        .filter(block -> block.nodes().length > 0)
                        .map(block -> outlineOf(index, block, given))
                        .iterator(),
                false)
            .collect();
    int size = blocks.getNumPartitions();
    Wanted wanted = new Wanted();
    for (Outline one : outlines) {
      for (Outline other : outlines) {
        if (one.block < other.block
            && one.firstKind.compareTo(other.lastKind) <= 0
            && other.firstKind.compareTo(one.lastKind) <= 0
            && sample.mayLink(one.box, other.box)) {
          wanted.pairs.set(one.block * size + other.block);
        }
      }
    }
    statistics.putAll(
        SolutionJson.object(
            "blocks",
            outlines.size(),
            "blockPairs",
            wanted.pairs.cardinality(),
            "blockPairsSkipped",
            outlines.size() * (outlines.size() - 1L) / 2 - wanted.pairs.cardinality()));
    JavaPairRDD<Block, Block> product = blocks.cartesian(blocks);
    JavaRDD<Row> across =
        PartitionPruningRDD.create(product.rdd(), wanted)
            .toJavaRDD()
            .flatMap(pair -> pair._1.links(pair._2, given, memory, at -> true));
    return cluster.spark.createDataFrame(
        across.union(blocks.flatMap(block -> block.links(null, given, memory, at -> true))),
        StructType.fromDDL(Linked.LINKS));
  }

  private static Outline outlineOf(int index, Block block, Shape shape) {
    return new Outline(
        index,
        Box.of(shape.spaceOf(block.points())),
        Collections.min(block.kinds()),
        Collections.max(block.kinds()));
  }
}
