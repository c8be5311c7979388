package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Opens pages in headless Chromium. */
abstract class BrowserTest {
  @TempDir Path folder;

  static ChromeDriver browser;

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

  void open(String graph, Object... options) throws IOException {
    run("solve", graph, options);
  }

  /** Opens the page of a command, and returns its JSON. */
  JsonNode run(String command, String input, Object... options) throws IOException {
    Path page = folder.resolve("report.html");
    JsonNode json =
        Call.json(
            input,
            Stream.concat(Stream.of(command, "-", "--report", page), Stream.of(options)).toArray());
    browser.get(page.toUri().toString());
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    return json;
  }

  String find(String wanted) {
    browser.findElement(By.id("wanted")).clear();
    browser.findElement(By.id("wanted")).sendKeys(wanted, Keys.ENTER);
    return text("answer");
  }

  String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  @SuppressWarnings("unchecked")
  List<String> cells(String selector) {
    return (List<String>)
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(cell => cell.textContent)",
            selector);
  }

  static List<String> names(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
