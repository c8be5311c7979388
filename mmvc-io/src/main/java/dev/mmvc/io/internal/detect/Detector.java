package dev.mmvc.io.internal.detect;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.Faults;
import dev.mmvc.io.internal.Linking;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.document.DotReader;
import dev.mmvc.io.internal.format.document.GexfReader;
import dev.mmvc.io.internal.format.document.GmlReader;
import dev.mmvc.io.internal.format.document.GraphMlReader;
import dev.mmvc.io.internal.format.document.NodeLinkReader;
import dev.mmvc.io.internal.format.document.PajekReader;
import dev.mmvc.io.internal.format.lists.AdjacencyListReader;
import dev.mmvc.io.internal.format.lists.SifReader;
import dev.mmvc.io.internal.format.numeric.DimacsReader;
import dev.mmvc.io.internal.format.numeric.Graph6;
import dev.mmvc.io.internal.format.numeric.MatrixMarketReader;
import dev.mmvc.io.internal.format.numeric.NumberRows;
import dev.mmvc.io.internal.format.sites.GeoJsonReader;
import dev.mmvc.io.internal.format.sites.GpxReader;
import dev.mmvc.io.internal.format.sites.KmlReader;
import dev.mmvc.io.internal.format.sites.SitesReader;
import dev.mmvc.io.internal.format.table.Tables;
import dev.mmvc.io.internal.source.Sample;
import java.util.List;

/** The list of formats. A new one is one file, and one line here. */
public final class Detector {
  /** Those with a sure sign come first. Any text could be a table of edges, so that is last. */
  private static final List<Format> FORMATS =
      List.of(
          new MatrixMarketReader(),
          new DimacsReader.Entry(),
          new GraphMlReader(),
          new GexfReader(),
          new Graph6.Entry(),
          new DotReader.Entry(),
          new GmlReader.Entry(),
          new PajekReader.Entry(),
          new NodeLinkReader(),
          new OtherFormats(),
          new SifReader(),
          new AdjacencyListReader(),
          new NumberRows(),
          new Tables());

  /** With a range, any other text is taken for a table of sites. */
  private static final List<Format> SITES =
      List.of(new GeoJsonReader(), new GpxReader(), new KmlReader(), new SitesReader());

  private Detector() {}

  public static Format detect(Sample sample, ReadOptions options) throws GraphFileException {
    if (sample.text().isBlank() && sample.complete()) {
      throw Faults.broken(sample.name(), 0, "the file is empty: it has no data");
    }
    Linking distance = options.linking().asRange();
    for (Format format : distance == null ? List.<Format>of() : SITES) {
      if (format.recognises(sample, options)) return format;
    }
    GraphFormat given = options.format();
    for (Format format : FORMATS) {
      if (given != null ? format.names().contains(given) : format.recognises(sample, options)) {
        return format;
      }
    }
    throw new IllegalStateException("no reader takes " + given);
  }
}
