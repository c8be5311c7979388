import dev.mmvc.Algorithm;
import dev.mmvc.Solution;
import dev.mmvc.Solver;
import dev.mmvc.io.GraphFiles;
import dev.mmvc.jgrapht.CoverAlgorithm;
import java.io.IOException;
import java.nio.file.Path;
import org.jgrapht.generate.NamedGraphGenerator;

/** Touches each library once. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) throws IOException {
    Solver solver = Solver.builder().algorithm(Algorithm.CP_SAT).build();
    Solution best = solver.solve(GraphFiles.read(Path.of(args[0])));
    int least = CoverAlgorithm.minimum(NamedGraphGenerator.petersenGraph()).getVertexCover().size();
    System.out.println(best.status() + " " + best.coverWeight() + " " + least);
  }
}
