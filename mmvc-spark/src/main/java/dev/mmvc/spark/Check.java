package dev.mmvc.spark;

import java.math.BigDecimal;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * Verifies an answer against the items and the links, in joins that share nothing with the solver.
 */
final class Check {
  private Check() {}

  /**
   * Returns each item's id, status, served_by, pair_value, weight and prefer.
   *
   * @param servers each item's key, and the key of its server
   * @throws IllegalStateException if the answer breaks a condition
   */
  static Dataset<Row> plan(
      Dataset<Row> items,
      Dataset<Row> links,
      Dataset<Row> servers,
      Shape shape,
      SelectionFlags flags,
      Cluster cluster) {
    Dataset<Row> answer =
        cluster.store(
            items
                .join(servers, "key", "left")
                .withColumn("kept", functions.expr("coalesce(key = server, false)")));
    Dataset<Row> kept =
        answer
            .where("kept")
            .selectExpr(
                "key as server",
                "id as served_by",
                "node as serverNode",
                "priority as serverPriority",
                "stays as serverStays");
    Dataset<Row> served =
        answer
            .join(kept, "server", "left")
            .selectExpr("*", "least(node, serverNode) as u", "greatest(node, serverNode) as v")
            .join(links, new String[] {"u", "v"}, "left");
    Dataset<Row> all =
        cluster.store(
            served.selectExpr(
                "id",
                "if(kept, 'kept', 'dropped') as status",
                "served_by",
                "case when kept then null when u = v then "
                    + shape.valueOfCopies()
                    + "d else value end as pair_value",
                "weight",
                "prefer",
                "priority",
                "serverPriority",
                "stays",
                "serverStays"));
    int sign = flags.priorityLowest == null ? 1 : -1;
    require(
        all.filter((FilterFunction<Row>) row -> !isServed(row, sign)).select("id"),
        "an item is not served");
    if (all.count() != items.count()) {
      throw new IllegalStateException("the answer failed its check: it has an item twice");
    }
    Dataset<Row> nodes =
        answer
            .where("kept")
            .groupBy("node")
            .agg(functions.expr("count(*) as n"), functions.expr("bool_and(stays) as fixed"));
    require(nodes.where("n > 1 and not fixed"), "two copies are kept");
    require(
        links
            .join(nodes.selectExpr("node as u", "fixed as first"), "u")
            .join(nodes.selectExpr("node as v", "fixed as second"), "v")
            .where("not (first and second)"),
        "two linked items are kept");
    return all.select("id", "status", "served_by", "pair_value", "weight", "prefer");
  }

  private static boolean isServed(Row row, int sign) {
    if (row.getString(1).equals("kept")) return true;
    if (row.getBoolean(8) || row.isNullAt(2) || row.isNullAt(3)) return false;
    if (row.getBoolean(9) || row.isNullAt(6)) return true;
    return !row.isNullAt(7)
        && sign * new BigDecimal(row.getString(7)).compareTo(new BigDecimal(row.getString(6))) >= 0;
  }

  private static void require(Dataset<Row> faults, String cause) {
    for (Row fault : faults.takeAsList(1)) {
      throw new IllegalStateException("the answer failed its check: " + cause + ", as in " + fault);
    }
  }
}
