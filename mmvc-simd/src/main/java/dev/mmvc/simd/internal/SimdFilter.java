package dev.mmvc.simd.internal;

import dev.mmvc.internal.link.BlockFilter;
import dev.mmvc.internal.util.IntList;

/** Offers {@link Tiles} where the JVM has the Vector API, and does not load it elsewhere. */
public final class SimdFilter implements BlockFilter {
  private static final String MODULE = "jdk.incubator.vector";

  @Override
  public boolean isUsable() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // Added on the command line, the module would print a warning at the start of every run.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Tiles.areFast();
    } catch (ReflectiveOperationException | LinkageError e) {
      return false;
    }
  }

  @Override
  public void scan(
      float[] rows,
      float[] rowTerms,
      float[][] columns,
      float[] columnTerms,
      boolean manhattan,
      IntList hits) {
    Tiles.scan(rows, rowTerms, columns, columnTerms, manhattan, hits);
  }
}
