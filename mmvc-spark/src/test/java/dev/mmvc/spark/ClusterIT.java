package dev.mmvc.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mmvc.internal.graph.families.Families;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Submits the shipped jar to two executor processes on loopback, and kills things. */
@DisabledOnOs(OS.WINDOWS)
class ClusterIT {
  @TempDir Path home;
  private final List<Process> drivers = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();

  /** A Spark installation: the test's class path, less everything of ours. */
  private void install() throws IOException {
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString();
      if (name.endsWith(".jar") && !name.matches("(mmvc|picocli|jgrapht|commons-csv).*")) {
        Files.copy(jar, jars.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private Process submit(Path graph, Path checkpoints) throws IOException {
    return submit(
        List.of(
            "solve",
            graph.toString(),
            "--warm-up=0",
            "--slice=0",
            "--checkpoint",
            checkpoints.toString()));
  }

  private Process submit(List<String> words) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "-cp",
            home.resolve("jars") + "/*",
            // These short-lived processes would spend most of their time on optimising themselves.
            "-XX:TieredStopAtLevel=1",
            "-Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
            "-Dspark.ui.enabled=false",
            "-Dspark.driver.host=127.0.0.1",
            "-Dspark.master.rest.enabled=false",
            "-Dspark.local.dir=" + home,
            "-Dspark.scheduler.minRegisteredResourcesRatio=1",
            "-Dspark.cores.max=2",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            System.getProperty("mmvc.jar")));
    command.addAll(words);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(home.resolve("answer.json").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    drivers.add(builder.start());
    log.setLength(0);
    return drivers.get(drivers.size() - 1);
  }

  private void await(Process driver, String start) throws IOException {
    for (String line = ""; !line.startsWith(start); log.append(line).append('\n')) {
      line = driver.errorReader().readLine();
      assertThat(line).as("no \"%s\" in:%n%s", start, log).isNotNull();
    }
  }

  private JsonNode finish(Process driver) throws IOException, InterruptedException {
    driver.errorReader().lines().forEach(line -> log.append(line).append('\n'));
    assertThat(driver.waitFor()).as("%s", log).isZero();
    return Run.parse(Files.readString(home.resolve("answer.json")));
  }

  /** The oldest, as one that replaces another may have done nothing yet. */
  private static void killAnExecutor(Process driver) {
    ProcessHandle executor =
        driver
            .descendants()
            .filter(
                child ->
                    child.info().commandLine().orElse("").contains("CoarseGrainedExecutorBackend"))
            .min(Comparator.comparingLong(ProcessHandle::pid))
            .orElseThrow();
    assertThat(ProcessHandle.of(executor.pid()).orElseThrow().destroyForcibly()).isTrue();
  }

  @AfterEach
  void killAll() {
    for (Process driver : drivers) {
      List<ProcessHandle> executors = driver.descendants().toList();
      driver.destroyForcibly().onExit().join();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theOptimumSurvivesALostExecutorAndALostDriver() throws IOException, InterruptedException {
    install();
    Path graph = Run.write(home.resolve("graph.dimacs"), Families.random(28, 110, 5), true);

    Process driver = submit(graph, home.resolve("first"));
    await(driver, "mmvc: round 1:");
    killAnExecutor(driver);
    Run.assertOptimal(finish(driver), graph);
    assertThat(log).contains("Lost executor");

    await(submit(graph, home.resolve("second")), "mmvc: round 2:");
    killAll();
    JsonNode resumed = finish(submit(graph, home.resolve("second")));
    Run.assertOptimal(resumed, graph);
    assertThat(resumed.at("/statistics/roundsOfThisRun/0/round").asInt()).isGreaterThan(2);
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSelectionIsTheSameAfterLosingAnExecutorInTheJoinAndOneInSolving()
      throws IOException, InterruptedException {
    install();
    SplittableRandom random = new SplittableRandom(1);
    Path table =
        Files.writeString(
            home.resolve("vectors.csv"),
            IntStream.range(0, 6000)
                .mapToObj(
                    row -> "v" + row + "," + random.nextInt(999) + "," + random.nextInt(999) + "\n")
                .collect(Collectors.joining("", "id,p,q\n", "")));
    List<String> words =
        List.of("most", table.toString(), "--metric=euclidean", "--link-at-most=12", "-o");
    Process driver = submit(Stream.concat(words.stream(), Stream.of("shaken")).toList());
    for (String step : List.of("mmvc: joining", "mmvc: solving")) {
      await(driver, step);
      killAnExecutor(driver);
    }
    JsonNode shaken = finish(driver);
    assertThat(log.toString().split("Lost executor")).hasSizeGreaterThan(2);
    JsonNode calm =
        Run.of(Stream.concat(words.stream(), Stream.of(home.resolve("calm"))).toArray()).json();
    for (String field : List.of("status", "links", "kept")) {
      assertThat(shaken.get(field)).isEqualTo(calm.get(field));
    }
    SparkSession spark = SparkSession.builder().getOrCreate();
    assertThat(
            spark
                .read()
                .parquet(home.resolve("shaken/plan").toString())
                .orderBy("id")
                .collectAsList())
        .isEqualTo(
            spark
                .read()
                .parquet(home.resolve("calm/plan").toString())
                .orderBy("id")
                .collectAsList());
  }
}
