package dev.mmvc.io.internal.load;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.format.arrays.FpsReader;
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
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Faults;
import java.util.List;

/** The list of formats. A new one is one file, and one line here. */
final class Detector {
  private Detector() {}

  /** Those with a sure sign come first. Any text could be a table, so that is last. */
  private static List<Format> graphs(Wishes wishes) {
    return List.of(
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
        new NumberRows(wishes.format() != null),
        new Tables(wishes));
  }

  /** The layers are the further documents of a KMZ archive. */
  static Format detect(Sample sample, Wishes wishes, List<Input> layers) throws GraphFileException {
    if (sample.typed() != null) return new Tables(wishes);
    if (sample.startsWith("\\{.{0,4000}?\"(durations|distances)\"\\s*:\\s*\\[\\s*\\[")) {
      throw Faults.broken(
          sample.name(),
          0,
          "this is a table from OSRM, which mmvc does not read; save its durations or distances as"
              + " a CSV matrix");
    }
    if (sample.text().isBlank() && sample.complete()) {
      throw Faults.broken(sample.name(), 0, "the file is empty: it has no data");
    }
    if (new FpsReader().recognises(sample, wishes)) return new FpsReader();
    if (wishes.sought() == Wishes.Sought.VECTORS || wishes.particulars().from() != null) {
      return new Tables(wishes);
    }
    if (wishes.sought() == Wishes.Sought.SITES || wishes.sought() == Wishes.Sought.PAIRS_OR_SITES) {
      for (Format format : List.of(new GeoJsonReader(), new GpxReader(), new KmlReader(layers))) {
        if (format.recognises(sample, wishes)) return format;
      }
    }
    if (wishes.sought() == Wishes.Sought.SITES) return new Tables(wishes);
    GraphFormat given = wishes.format();
    for (Format format : graphs(wishes)) {
      if (given != null ? format.names().contains(given) : format.recognises(sample, wishes)) {
        return format;
      }
    }
    throw new IllegalStateException("no reader takes " + given);
  }
}
