package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  private ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(path -> Stream.of(names).map(name -> new File(path, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeEach
  void startBrowser() {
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
  void stopBrowser() {
    if (browser != null) browser.quit();
  }

  private void open(String graph, Object... options) {
    Path page = folder.resolve("report.html");
    Call.output(
        graph,
        Stream.concat(Stream.of("solve", "-", "--report", page), Stream.of(options)).toArray());
    browser.get(page.toUri().toString());
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  private String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  @Test
  void aSmallGraphIsDrawnAndItsLabelsStayText() {
    String hostile = "</script><img src=x><!--";
    open("from,to\n" + hostile + ",b\n" + hostile + ",c\n");
    assertThat(text("verdict")).isEqualTo("✓ Proved optimal. No minimal cover is heavier.");
    assertThat(text("chosen")).contains("b 1 " + hostile, "c 1 " + hostile);
    browser.findElement(By.id("wanted")).sendKeys("b", Keys.ENTER);
    assertThat(text("why"))
        .isEqualTo(
            "b (weight 1) cannot leave the cover: its edge to " + hostile + " would be uncovered.");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();

    open("a b\n", "--in-set", "a,b");
    assertThat(text("verdict")).contains("Infeasible", "a and b are neighbours");
  }

  @Test
  void aPlanOpensWithTheDecisionAndIsDrawnWhereItsSitesAre() {
    open(
        "site,x,y,cost\nwest,0,0,2\nmiddle,1,0,1\neast,2,0,2\n",
        "--range",
        1,
        "--show",
        "independent-set",
        "--not-in-set",
        "middle");
    assertThat(text("title")).isEqualTo("2 of 3 sites chosen, at a total cost of 4");
    assertThat(text("verdict")).contains("Proved", "agrees with the fixed vertices is lighter");
    assertThat(text("fixed")).contains("middle not in the set");
    assertThat(browser.findElement(By.tagName("main")).getText()).doesNotContain("cover");
    new Actions(browser).moveToElement(browser.findElement(By.id("graph"))).perform();
    assertThat(text("why")).isEqualTo("middle (cost 1) is served by west.");
  }

  @Test
  void similarItemsAreKeptOrDroppedAndTheThresholdIsShown() {
    open(
        "a,b,identity\nx,y,99\ny,z,97\nx,z,80\n",
        "--link-at-least",
        95,
        "--show",
        "independent-set");
    assertThat(text("title")).contains("1 of 3 items kept");
    assertThat(browser.findElement(By.tagName("main")).getText())
        .contains("dropped", "identity is at least 95");
    assertThat(browser.findElements(By.cssSelector("#spread rect"))).isNotEmpty();
  }

  @Test
  void aLargeGraphIsShownInGroupsWithAChartAndItsStages() {
    open(Call.output("", "generate", "random", 3000, 12_000), "--ratio", 0.92);
    assertThat(text("verdict")).contains("Not proved optimal");
    assertThat(text("picture-title")).isEqualTo("Who serves whom");
    assertThat(browser.findElements(By.cssSelector("#chart .series"))).hasSize(2);
    assertThat(text("stages")).contains("Reductions");
    browser.findElement(By.id("wanted")).sendKeys("1234", Keys.ENTER);
    assertThat(text("why")).startsWith("1234 (weight 1)");
  }

  @Test
  void saysHowMuchIsCertified() {
    open("a b\nb c\n", "--proof", folder.resolve("path.vipr"));
    assertThat(text("certified")).contains("weighs 1");
  }
}
