package dev.mmvc.io;

import dev.mmvc.Certificate;
import dev.mmvc.CertifiedBounds;
import dev.mmvc.Graph;
import dev.mmvc.Selection;
import dev.mmvc.internal.graph.StoredGraph;
import dev.mmvc.internal.graph.Weights;
import dev.mmvc.internal.question.SelectionQuestion;
import dev.mmvc.internal.run.Range;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Unpacker;
import dev.mmvc.io.internal.source.Workbook;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.write.AtomicFile;
import dev.mmvc.proof.internal.Checker;
import dev.mmvc.proof.internal.Instance;
import dev.mmvc.proof.internal.Rejection;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * Writes and checks certificates in the VIPR format. The checker shares no code with the solver.
 */
public final class ProofFiles {
  private ProofFiles() {}

  /** Replaces the file whole or not at all, packed with gzip if its name ends in {@code .gz}. */
  public static void write(Path file, Certificate certificate) throws GraphFileException {
    boolean packs = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    new AtomicFile(file).writeBytes(packs ? out -> pack(certificate, out) : certificate::writeTo);
  }

  private static void pack(Certificate certificate, OutputStream out) throws IOException {
    GzipParameters quick = new GzipParameters();
    quick.setCompressionLevel(Deflater.BEST_SPEED);
    quick.setBufferSize(1 << 16);
    GzipCompressorOutputStream packed = new GzipCompressorOutputStream(out, quick);
    certificate.writeTo(packed);
    packed.finish();
  }

  /**
   * Checks a certificate, packed or not, about a graph with no fixed vertices.
   *
   * @throws InvalidProofException at the first fault
   * @throws GraphFileException if the file cannot be read, or needs more than half the free heap
   */
  public static CertifiedBounds check(Path file, Graph graph)
      throws IOException, InvalidProofException {
    try (InputStream input = Input.openFile(file)) {
      return check(input, file.toString(), graph, List.of(), List.of());
    }
  }

  /**
   * The same from a stream, which stays open, and with the labels that were given to {@link
   * dev.mmvc.Solver.Builder#inCover} and {@link dev.mmvc.Solver.Builder#outOfCover}. The name is
   * for messages.
   */
  public static CertifiedBounds check(
      InputStream input,
      String name,
      Graph graph,
      Collection<String> inCover,
      Collection<String> outOfCover)
      throws IOException, InvalidProofException {
    return check(input, name, new FixedGraph((StoredGraph) graph, outOfCover, inCover));
  }

  /**
   * Checks a certificate about the conditions of a selection. Whether it is about the fewest or the
   * most, {@link CertifiedBounds#isMinimumCover} says: it is true for the most.
   */
  public static CertifiedBounds check(InputStream input, String name, Selection selection)
      throws IOException, InvalidProofException {
    return check(input, name, new SelectionInstance(((SelectionQuestion) selection).program()));
  }

  private static CertifiedBounds check(InputStream input, String name, Instance instance)
      throws IOException, InvalidProofException {
    Runtime heap = Runtime.getRuntime();
    long room =
        Math.max(
            heap.maxMemory() / 8, (heap.maxMemory() - heap.totalMemory() + heap.freeMemory()) / 2);
    try {
      Checker.Verdict verdict =
          Checker.check(instance, Unpacker.unpack(input, name, Workbook.Wish.edges(null)), room);
      BigDecimal bound = verdict.bound();
      BigDecimal weight = verdict.setWeight();
      return new Range(
          verdict.maximises(),
          verdict.infeasible(),
          bound == null ? null : Weights.plain(bound),
          weight == null ? null : Weights.plain(weight));
    } catch (Rejection rejection) {
      String cause = String.valueOf(rejection.getMessage()).replaceAll("\\p{Cc}", "?");
      if (rejection.pastLimit) throw Faults.pastLimit(name, rejection.line, cause);
      throw new InvalidProofException(name + ", line " + rejection.line + ", " + cause);
    }
  }
}
