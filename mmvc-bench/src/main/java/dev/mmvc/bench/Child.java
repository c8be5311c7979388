package dev.mmvc.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A solver's run in a process of its own, so that none gains from another's warm JVM.
 *
 * @param peakBytes the most resident memory, or 0 where the system does not tell
 */
record Child(JsonNode answer, double seconds, long peakBytes) {
  static Child mmvc(Path scratch, String javaOptions, Object... words)
      throws IOException, InterruptedException {
    return command("solve", scratch, javaOptions, words);
  }

  /** Solves with the launcher of another release. */
  static Child release(Path launcher, Path scratch, Object... words)
      throws IOException, InterruptedException {
    return launch(launcher.toAbsolutePath().toString(), "solve", scratch, "", words);
  }

  static Child command(String name, Path scratch, String javaOptions, Object... words)
      throws IOException, InterruptedException {
    return launch(System.getProperty("mmvc.launcher"), name, scratch, javaOptions, words);
  }

  private static Child launch(
      String launcher, String name, Path scratch, String javaOptions, Object... words)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher, name, "--json"));
    if (!name.equals("verify")) command.add("--quiet");
    for (Object word : words) command.add(word.toString());
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("MMVC_JAVA_OPTS", javaOptions);
    return run(builder, scratch);
  }

  static Child java(Path scratch, Class<?> main, Object... words)
      throws IOException, InterruptedException {
    return javaOn("", scratch, main, words);
  }

  /** Puts other jars before our own on the class path. */
  static Child javaOn(String jars, Path scratch, Class<?> main, Object... words)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                (jars.isEmpty() ? "" : jars + File.pathSeparator)
                    + System.getProperty("java.class.path"),
                main.getName()));
    for (Object word : words) command.add(word.toString());
    return run(new ProcessBuilder(command), scratch);
  }

  private static Child run(ProcessBuilder builder, Path scratch)
      throws IOException, InterruptedException {
    File output = scratch.resolve("answer.json").toFile();
    long start = System.nanoTime();
    Process process =
        builder.redirectOutput(output).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    long peak = 0;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) peak = Math.max(peak, peakBytes(process));
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(builder.command().get(0) + " ended with " + process.exitValue());
    }
    return new Child(new ObjectMapper().readTree(output), seconds, peak);
  }

  private static long peakBytes(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+) kB")
              .matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) << 10 : 0;
    } catch (IOException e) {
      return 0;
    }
  }

  boolean isProved() {
    return answer.path("status").asText().equals("optimal");
  }

  /** The figure as text, or a dash if there is none. */
  String figure(String name) {
    return answer.path("independentSet").path(name).asText("–");
  }

  String boundOrProved() {
    return isProved() ? "proved" : figure("lowerBound");
  }

  /** Of the side that is minimised, as is the bound. */
  double weight() {
    return minimised().path("weight").asDouble(Double.POSITIVE_INFINITY);
  }

  double bound() {
    return minimised().path("lowerBound").asDouble(0);
  }

  private JsonNode minimised() {
    return answer.path(answer.path("cover").has("lowerBound") ? "cover" : "independentSet");
  }

  /** From the first byte read to the answer. */
  double solvingSeconds() {
    return answer.path("seconds").asDouble();
  }
}
