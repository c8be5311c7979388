package dev.mmvc.io;

/** The formats that {@link GraphFiles} reads. Later releases may add more. */
public enum GraphFormat {
  /** PACE 2019 and 2025: {@code p td N M}, then two numbers a line. */
  PACE,
  /** DIMACS text: {@code p edge N M}, then {@code e} lines and optional {@code n} weights. */
  DIMACS,
  /** DIMACS binary, as in {@code .clq.b} files. */
  DIMACS_BINARY,
  /** METIS adjacency lists. */
  METIS,
  /** Matrix Market coordinate files. */
  MATRIX_MARKET,
  /** Two labels a line, between spaces or tabs, as SNAP and KONECT publish. */
  EDGE_LIST,
  /** A table of edges between commas, semicolons or bars. */
  CSV,
  /** A table of edges between tabs. */
  TSV,
  /** One graph in nauty's graph6. */
  GRAPH6,
  /** One graph in nauty's sparse6. */
  SPARSE6,
  /** GraphML. */
  GRAPHML,
  /** The Graph Modelling Language. */
  GML,
  /** Gephi's GEXF. */
  GEXF,
  /** Graphviz DOT. */
  DOT
}
