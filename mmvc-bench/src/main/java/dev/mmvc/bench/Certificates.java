package dev.mmvc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a certificate for each graph, and checks it. */
@Command(
    name = "certificates",
    description = "What is certified, and the time and size of each proof.")
final class Certificates extends Benchmark {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "1..*",
      description = "Graph files, or folders of them.")
  List<Path> folders = new ArrayList<>();

  @Option(names = "--seconds", description = "For each graph. Default: 20.")
  int seconds = 20;

  @Override
  void run(Path scratch) throws IOException, InterruptedException {
    header("graph", "set", "mmvc's bound", "certified", "solve, s", "MB", "verify, s");
    Path proof = scratch.resolve("proof.vipr");
    for (Path file : filesIn(folders)) {
      Child run = Child.mmvc(scratch, "", "--time-limit", seconds, "--proof", proof, file);
      Child check = Child.command("verify", scratch, "", file, "--proof", proof);
      JsonNode certified = check.answer().at("/proof/lowerBound");
      row(
          nameOf(file),
          run.figure("weight"),
          run.boundOrProved(),
          certified.asDouble() == run.weight() ? "optimal" : certified,
          decimal(run.seconds(), 1),
          decimal(Files.size(proof) / 1e6, 1),
          decimal(check.seconds(), 1));
    }
  }
}
