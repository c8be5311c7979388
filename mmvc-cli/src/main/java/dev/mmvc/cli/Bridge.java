package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.internal.run.Assignment;
import dev.mmvc.io.internal.write.PlanWriter;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands for the Python package, one after another, until its input ends.
 *
 * <p>A request is a line of words in Base64, with commas between: a folder, and then the command.
 * An empty line stops the search. The reply is a line such as {@code mmvc exit 0}. The folder then
 * has the files {@code out} and {@code said}, both JSON, and for an answer {@code servers}, of
 * big-endian integers, and {@code plan}, as CSV.
 */
final class Bridge {
  /** After a call that has grown the heap by this much, the memory goes back to the system. */
  private static final long LARGE_HEAP = 512L << 20;

  private record Request(
      Path folder, String[] words, Terminal terminal, ByteArrayOutputStream out) {}

  /** Collects what a command says. */
  private record Reply(Path folder, List<String> warnings, List<String> errors)
      implements Terminal.Listener {
    @Override
    public void warning(String message) {
      warnings.add(message);
    }

    @Override
    public void error(String message) {
      errors.add(message);
    }

    @Override
    public void answer(Assignment answer) {
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * answer.servers().length);
      bytes.asIntBuffer().put(answer.servers());
      try (Writer rows = Files.newBufferedWriter(folder.resolve("plan"))) {
        Files.write(folder.resolve("servers"), bytes.array());
        PlanWriter.plain(answer, rows);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
  private volatile @Nullable Request open;

  private Bridge() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Bridge bridge = new Bridge();
    Thread listener = new Thread(bridge::listen, "mmvc-bridge");
    listener.setDaemon(true);
    listener.start();
    while (true) bridge.answer(bridge.requests.take());
  }

  private void listen() {
    try (BufferedReader input = new BufferedReader(new InputStreamReader(System.in, US_ASCII))) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        Request running = open;
        if (!line.isEmpty()) {
          Request request = parse(line);
          open = request;
          requests.add(request);
        } else if (running != null && !running.terminal().stop()) {
          // Reading has no answer to wait for.
          break;
        }
      }
      Request left = open;
      if (left != null) remove(left.folder());
    } catch (IOException e) {
      System.err.println("mmvc: " + e.getMessage());
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static Request parse(String line) {
    String[] words =
        Stream.of(line.split(",", -1))
            .map(word -> new String(Base64.getDecoder().decode(word), UTF_8))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    return new Request(
        Path.of(words[0]),
        Arrays.copyOfRange(words, 1, words.length),
        new Terminal(
            InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), false, false),
        out);
  }

  /** A caller that was killed cannot remove its files itself. */
  private static void remove(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) Files.deleteIfExists(file);
    }
    Files.delete(folder);
  }

  private void answer(Request request) throws IOException {
    Path folder = request.folder();
    Reply reply = new Reply(folder, new ArrayList<>(), new ArrayList<>());
    request.terminal().listener = reply;
    int code = Main.run(request.terminal(), request.words());
    Files.write(folder.resolve("out"), request.out().toByteArray());
    try (Writer said = Files.newBufferedWriter(folder.resolve("said"))) {
      SolutionJson.writeLine(Map.of("warnings", reply.warnings(), "errors", reply.errors()), said);
    }
    open = null;
    System.out.println("mmvc exit " + code);
    System.out.flush();
    if (Runtime.getRuntime().totalMemory() > LARGE_HEAP) System.gc();
  }
}
