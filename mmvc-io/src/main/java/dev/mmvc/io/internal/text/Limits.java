package dev.mmvc.io.internal.text;

import dev.mmvc.internal.graph.StoredGraph;

/**
 * The stated limits. Each is far above real use, and low enough to refuse an absurd file within
 * seconds.
 */
public final class Limits {
  public static final int VERTICES = StoredGraph.MOST_VERTICES;
  public static final int EDGES = StoredGraph.MOST_EDGES;

  /** The vertices that a header may declare beyond those that the body could name. */
  public static final int UNMENTIONED_VERTICES = 10_000_000;

  public static final int COMPLEMENT_EDGES = 200_000_000;
  public static final int LINE_BYTES = 256 << 20;
  public static final int DOCUMENT_BYTES = 512 << 20;
  public static final int NESTING = 100;
  public static final int ARCHIVE_LAYERS = 4;

  /** Past this size, data may be at most {@link #EXPANSION} times as large as it was packed. */
  public static final long FREELY_UNPACKED_BYTES = 256L << 20;

  public static final int EXPANSION = 200;

  private Limits() {}
}
