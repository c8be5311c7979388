package dev.mmvc.spark;

import java.io.IOException;
import java.io.PrintWriter;
import org.apache.spark.api.java.JavaSparkContext;

/** A command that needs a cluster. */
interface Job {
  /** Returns the exit code. */
  int run(JavaSparkContext spark, PrintWriter out, PrintWriter err) throws IOException;
}
