package dev.mmvc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's examples do what it says. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path folder;

  private record Block(String language, String text) {}

  private static List<MatchResult> find(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(page)).results().toList();
  }

  private static List<Block> blocks(String page) throws IOException {
    return find(ROOT.resolve("docs").resolve(page), "(?s)```([\\w-]+)\\R(.*?)```").stream()
        .map(match -> new Block(match.group(1), match.group(2)))
        .toList();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"library.md", "paper.md"})
  void eachProgramPrintsTheBlockAfterIt(String page) throws IOException, InterruptedException {
    List<Block> blocks = blocks(page);
    assertThat(blocks).extracting(Block::language).contains("java");
    for (int i = 0; i < blocks.size(); i++) {
      if (!blocks.get(i).language().equals("java")) continue;
      Path source = Files.writeString(folder.resolve("Snippet.java"), blocks.get(i).text());
      Path errors = folder.resolve("errors");
      Process program =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  source.toString())
              .directory(ROOT.toFile())
              .redirectError(errors.toFile())
              .start();
      String output = new String(program.getInputStream().readAllBytes(), UTF_8);
      assertThat(program.waitFor()).as(Files.readString(errors)).isZero();
      assertThat(output).isEqualToNormalizingNewlines(blocks.get(i + 1).text());
    }
  }

  @Test
  void eachFormatsExampleIsAPathOfThreeVertices() throws IOException {
    List<Block> examples =
        blocks("formats.md").stream().filter(block -> !block.language().equals("text")).toList();
    assertThat(examples).hasSizeGreaterThan(10);
    for (Block example : examples) {
      for (JsonNode answer :
          List.of(
              Call.json(example.text(), "solve", "-"),
              Call.json(example.text(), "solve", "-", "--format", example.language()))) {
        assertThat(answer.get("graph"))
            .as(example.language())
            .hasToString("{\"vertices\":3,\"edges\":2}");
      }
    }
  }

  @Test
  void eachCommandPrintsTheLinesUnderIt() throws IOException {
    for (String page : List.of("example.md", "selections.md", "pick.md", "command-line.md")) {
      List<Block> sessions =
          blocks(page).stream().filter(block -> block.language().equals("console")).toList();
      assertThat(sessions).isNotEmpty();
      for (Block session : sessions) {
        List<String> lines = session.text().replace("…", "").lines().toList();
        String command = lines.get(0).replace("$ ./mmvc ", "").replace("examples/", "../examples/");
        assertThat(Call.output("", (Object[]) command.split(" ")))
            .contains(lines.subList(1, lines.size()));
      }
    }
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link : find(page, "]\\(([\\w./-]*)#?([\\w-]*)\\)")) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in %s", page).exists();
        if (link.group(2).isEmpty()) continue;
        assertThat(find(target, "(?m)^#+ (.*)"))
            .as("in %s", page)
            .map(heading -> heading.group(1).replaceAll("[`,]", "").replace(' ', '-'))
            .anySatisfy(anchor -> assertThat(anchor).isEqualToIgnoringCase(link.group(2)));
      }
    }
  }
}
