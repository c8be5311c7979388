package dev.mmvc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that put vertices on a side. */
final class FixedOptions {
  @Option(
      names = "--in-cover",
      paramLabel = "V,...",
      order = 4,
      description =
          "Vertices that the cover must have. Quote a label as in CSV if it holds a comma.")
  List<String> inCover = new ArrayList<>();

  @Option(
      names = "--out-of-cover",
      paramLabel = "V,...",
      order = 5,
      description = "Vertices that it must not have.")
  List<String> outOfCover = new ArrayList<>();

  @Option(
      names = "--in-set",
      paramLabel = "V,...",
      order = 6,
      description = "Vertices that the independent set must have.")
  List<String> inSet = new ArrayList<>();

  @Option(
      names = "--not-in-set",
      paramLabel = "V,...",
      order = 7,
      description = "Vertices that it must not have.")
  List<String> notInSet = new ArrayList<>();

  Fixed fixed() {
    return new Fixed(
        Stream.concat(labels(inCover, "--in-cover"), labels(notInSet, "--not-in-set"))
            .distinct()
            .toList(),
        Stream.concat(labels(outOfCover, "--out-of-cover"), labels(inSet, "--in-set"))
            .distinct()
            .toList());
  }

  private static Stream<String> labels(List<String> lists, String option) {
    return lists.stream().flatMap(list -> InputOptions.list(list, option).stream());
  }
}
