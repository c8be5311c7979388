package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Opens the report in headless Chromium. */
class ReportTest {
  @TempDir Path folder;

  private static ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(path -> Stream.of(names).map(name -> new File(path, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void startBrowser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      System.out.println(
          "Skipping the report's browser test: Chromium and chromedriver are not both on the"
              + " PATH.");
    }
    assumeTrue(chromium.isPresent() && driver.isPresent());
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--window-size=1100,1400");
    // Chromium refuses to use its sandbox as root.
    if (System.getProperty("user.name").equals("root")) options.addArguments("--no-sandbox");
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterEach
  void endEmulation() {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) browser.quit();
  }

  private void open(String graph, Object... options) throws IOException {
    run("solve", graph, options);
  }

  /** Opens the page of a command, and returns its JSON. */
  private JsonNode run(String command, String input, Object... options) throws IOException {
    Path page = folder.resolve("report.html");
    JsonNode json =
        Call.json(
            input,
            Stream.concat(Stream.of(command, "-", "--report", page), Stream.of(options)).toArray());
    browser.get(page.toUri().toString());
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    return json;
  }

  private String find(String wanted) {
    browser.findElement(By.id("wanted")).clear();
    browser.findElement(By.id("wanted")).sendKeys(wanted, Keys.ENTER);
    return text("answer");
  }

  private String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  @Test
  void aSmallGraphIsDrawnAndItsLabelsStayText() throws IOException {
    String hostile = "</script><img src=x><!--";
    open("from,to\n" + hostile + ",b\n" + hostile + ",c\n");
    assertThat(text("verdict")).isEqualTo("✓ Proved optimal. No minimal cover is heavier.");
    assertThat(text("chosen")).contains("b " + hostile, "c " + hostile);
    assertThat(find("b"))
        .isEqualTo("b cannot leave the cover: its edge to " + hostile + " would be uncovered.");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();

    open("a b\n", "--in-set", "a,b");
    assertThat(text("verdict")).contains("Infeasible", "a and b are neighbours");
  }

  @Test
  void aPlanOpensWithTheDecisionAndItsRule() throws IOException {
    open(
        "site,x,y,cost\nwest,0,0,2\nmiddle,1,0,1\neast,2,0,2\n",
        "--range",
        1,
        "--not-in-set",
        "middle");
    assertThat(text("title")).isEqualTo("2 of 3 sites kept and 1 dropped, at a total cost of 4");
    assertThat(text("conditions"))
        .contains("linked if their distance is at most 1.", "must not be kept: middle");
    assertThat(browser.findElement(By.tagName("main")).getText())
        .doesNotContain("cover", "vert", "dominat");
    new Actions(browser).moveToElement(browser.findElement(By.id("graph"))).perform();
    assertThat(text("why")).isEqualTo("middle (cost 1) is dropped: west stands for it.");
  }

  @Test
  void theClaimHasItsConditionsAndTheAverageCountsOnlyTheServed() throws IOException {
    run(
        "min-cover",
        "id,lat,lon,kind\na,1,1,x\nb,1,1,x\nc,1,1,y\nd,9,9,y\n",
        "--range",
        "2km",
        "--within",
        "kind",
        "--in-cover",
        "d");
    assertThat(text("conditions")).contains("at most 2 km and they have the same kind");
    assertThat(text("found")).contains("but for those that must not be kept. This was checked.");
    assertThat(text("loads")).startsWith("Each stands for from 0 to 1 others, 0.5 on average.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--link-at-most d=12",
        "--link-below d=12",
        "--link-at-least d=20 --link-at-least e=1"
      })
  void theBarsHoldThePairsThatWereLinked(String rule) throws IOException {
    StringBuilder pairs = new StringBuilder("a,b,d,e\n");
    for (int u = 0; u < 15; u++) {
      for (int v = 0; v < u; v++) {
        pairs.append(
            "/data/g" + u + ".fna,/data/g" + v + ".fna," + (u * v) % 31 + "," + (u + v) % 2 + "\n");
      }
    }
    JsonNode json = run("most", pairs.toString(), (Object[]) rule.split(" "));
    assertThat(pairsIn("linked")).isEqualTo(json.get("links").asInt());
    assertThat(pairsIn("linked") + pairsIn("unlinked")).isEqualTo(105);
    assertThat(text("spread")).contains("pairs", "d");
    int kept = json.at("/kept/size").asInt();
    assertThat(text("title")).isEqualTo(kept + " of 15 items kept and " + (15 - kept) + " dropped");
    assertThat(browser.findElements(By.cssSelector("#dropped tbody tr"))).hasSize(15 - kept);
    assertThat(text("chosen") + text("dropped")).contains("g14").doesNotContain("/data/");
  }

  private int pairsIn(String kind) {
    return browser.findElements(By.cssSelector("#spread rect." + kind)).stream()
        .mapToInt(bar -> Integer.parseInt(bar.getDomAttribute("data-pairs")))
        .sum();
  }

  @Test
  void findPrefersExactMatchesAndKeepsItsAnswer() throws IOException {
    Path homes = Files.writeString(folder.resolve("homes.csv"), "id,x,y\nh1,0,1\nh2,70,70\n");
    run(
        "fewest",
        "id,x,y,town\nAL08,0,0,Alder\nL08,9,0,Birch\n",
        "--range",
        2,
        "--serve",
        homes,
        "--report-columns",
        "town");
    assertThat(text("title")).isEqualTo("1 of 2 candidates kept, to serve 1 of 2 sites");
    assertThat(text("legend")).contains("Other candidates", "Demand");
    assertThat(find("l08")).isEqualTo("L08 (Birch) is a candidate that is not kept.");
    assertThat(find("ald")).isEqualTo("Partial match: AL08 (Alder) is kept, and serves 1.");
    assertThat(find("h2")).contains("out of every candidate's reach");
    new Actions(browser).moveToElement(browser.findElement(By.id("graph"))).perform();
    assertThat(text("answer")).startsWith("h2");
  }

  @Test
  void aPhoneInTheDarkShowsEverything() throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 800, "deviceScaleFactor", 2, "mobile", true));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    run("fewest", Call.output("", "generate", "queen", 7));
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(390L);
    assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
        .contains("20, 24, 29");
    String wheel =
        "return document.getElementById('graph').dispatchEvent(new WheelEvent('wheel', {deltaY:"
            + " -99, cancelable: true, ctrlKey: arguments[0]}))";
    assertThat(browser.executeScript(wheel, false)).as("the page may scroll").isEqualTo(true);
    assertThat(browser.executeScript(wheel, true)).as("the map takes it").isEqualTo(false);
  }

  @Test
  void aSweepIsPlotted() throws IOException {
    JsonNode json = run("sweep", "id,x,y\na,0,0\nb,1,0\nc,3,0\n", "--range", 4, "--steps", 4);
    assertThat(browser.findElements(By.cssSelector("#chart circle")))
        .hasSameSizeAs(json.get("rows"));
    assertThat(text("rows")).contains("1 1 2 2 optimal", "4 3 1 1 optimal");
  }

  @Test
  void aLargeGraphIsShownInGroupsWithAChartAndItsStages() throws IOException {
    open(Call.output("", "generate", "random", 3000, 12_000), "--ratio", 0.92);
    assertThat(text("verdict")).contains("Not proved optimal");
    assertThat(text("picture-title")).isEqualTo("Who serves whom");
    assertThat(browser.findElements(By.cssSelector("#chart .series"))).hasSize(2);
    assertThat(text("stages")).contains("Reductions");
    assertThat(find("1234")).startsWith("1234 ");
  }

  @Test
  void saysHowMuchIsCertified() throws IOException {
    open("a b\nb c\n", "--proof", folder.resolve("path.vipr"));
    assertThat(text("certified")).contains("weighs 1");
  }
}
