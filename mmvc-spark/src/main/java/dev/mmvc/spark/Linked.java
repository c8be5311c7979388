package dev.mmvc.spark;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;

/**
 * The items and their links. A key is a hash of an id, and a node is a hash of a point, so
 * identical items share a node.
 *
 * @param items id, node, and the texts weight, priority and prefer where the input has them
 * @param links u and v, which are nodes with u the smaller, and their value
 */
record Linked(Dataset<Row> items, Dataset<Row> links) {
  static final String LINKS = "u long, v long, value double";

  /**
   * Two different texts have one hash, which happens about once in 4,000 tables of 100 million
   * rows. Another salt cures it.
   */
  static final class Collision extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static Column keyOf(Column id, int salt) {
    return functions.xxhash64(functions.lit(salt), id);
  }

  static Row link(long one, long other, double value) {
    return RowFactory.create(Math.min(one, other), Math.max(one, other), value);
  }
}
