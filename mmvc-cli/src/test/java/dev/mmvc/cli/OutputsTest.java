package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mmvc.internal.util.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No output destroys a file of the user's, or another output. */
class OutputsTest {
  private static final String SITES = "id,x,y\na,0,0\nb,1,0\nc,2,0\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Call fewest(Object... words) {
    return Call.of(
        SITES, Stream.concat(Stream.of("fewest", "-", "--range", "1"), Stream.of(words)).toArray());
  }

  @Test
  void aReportDoesNotReplaceTheListToKeep() throws IOException {
    Path must = file("must.txt", "a\n");
    assertThat(fewest("--keep", must, "--report", must).err()).contains("two purposes");
    assertThat(must).hasContent("a\n");
  }

  @Test
  void twoOutputsDoNotMeetThroughALink() throws IOException {
    assumeTrue(java.io.File.separatorChar == '/', "links need rights on Windows");
    Path real = Files.createDirectory(folder.resolve("real"));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), real);
    Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), real.resolve("o"));
    for (Path other : List.of(alias.resolve("o"), dangling)) {
      assertThat(fewest("--kept", real.resolve("o"), "--table", other).code()).isEqualTo(2);
    }
    assertThat(real).isEmptyDirectory();
  }

  @Test
  void redirectedStreamsAreNeverReplaced() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/stdout")));
    Path sites = file("sites.csv", SITES);
    Path log = file("log", "earlier\n");
    Process appends =
        Call.process("-Xmx256m", "fewest", sites, "--range", 1, "--kept", "/dev/stdout")
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    Process replaces =
        Call.process("-Xmx256m", "fewest", "-", "--range", 1, "--kept", sites)
            .redirectInput(sites.toFile())
            .start();
    assertThat(appends.waitFor()).isZero();
    assertThat(log).content().startsWith("earlier\nb\n");
    assertThat(replaces.waitFor()).isEqualTo(2);
    assertThat(sites).hasContent(SITES);
  }

  @Test
  void aDashIsStandardOutputForEveryOutput() {
    assertThat(fewest("--report", "-").out()).startsWithIgnoringCase("<!doctype html>");
    assertThat(fewest("--report", "-", "--proof", folder.resolve("p.vipr")).out())
        .containsOnlyOnce("</html>");
    assertThat(fewest("--proof", "-").out()).contains("VER 1.").doesNotContain("certified");
    assertThat(Call.output("", "generate", "path", 2, "-o", "-")).contains("1 2");
    assertThat(fewest("--report", "-", "--kept", "-").code()).isEqualTo(2);
  }

  @Test
  void anOlderListIsNotTakenForTheAnswer() throws IOException {
    Path old = file("old.txt", "a\n");
    assertThat(fewest("--keep", file("must.txt", "a\nc\n"), "--count", 1, "--kept", old).err())
        .contains("old.txt was not written", "an older one");
  }

  @Test
  void faultsAreToldByTheirTypes() {
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            false,
            false);
    assertThat(Failures.report(new IllegalArgumentException("a bug"), terminal, false))
        .isEqualTo(70);
    assertThat(Failures.report(new Refusal("bad input"), terminal, false)).isEqualTo(2);
    assertThat(Failures.report(new IOException("pipeline.csv: disk full"), terminal, false))
        .isEqualTo(2);
  }
}
