package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;

/** The report's map, on screen and on paper. */
class MapTest extends BrowserTest {
  /** Sites in a box of 20 by 40 degrees, and the first few far to the north. */
  private static String sites(String prefix, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                prefix
                    + i
                    + ","
                    + (i < 3
                        ? 70 + 0.3 * i + ",-150.5"
                        : random.nextDouble(28, 48) + "," + random.nextDouble(-120, -80))
                    + "\n")
        .collect(Collectors.joining("", "id,lat,lon\n", ""));
  }

  private double figure(String name) {
    return Double.parseDouble(browser.findElement(By.id("graph")).getDomAttribute("data-" + name));
  }

  private void press(CharSequence key) {
    browser.findElement(By.id("graph")).sendKeys(key);
  }

  @Test
  void aPlanAboveThePagesLimitHasEveryKeptAndUnreachableSiteAndPrintsThem() throws IOException {
    Path homes = Files.writeString(folder.resolve("homes.csv"), sites("h", 33_000, 1));
    Path plan = folder.resolve("plan.csv");
    JsonNode json =
        run(
            "fewest",
            sites("s", 900, 2),
            "--range",
            "110km",
            "--serve",
            homes,
            "--table",
            plan,
            "--time-limit",
            0);
    List<String> kept = names(json.at("/kept/items"));
    List<String> lost = names(json.at("/demand/unreachable"));
    assertThat(text("source"))
        .startsWith("standard input: 900 candidates. homes.csv: 33,000 sites to serve.");
    assertThat(text("scope"))
        .contains(
            "every site that is kept or out of reach",
            String.format(
                Locale.ROOT,
                "Of the other %,d it holds %,d",
                33_900 - kept.size() - lost.size(),
                30_000 - kept.size() - lost.size()));
    String[] row =
        Files.readAllLines(plan).stream()
            .filter(line -> line.startsWith(kept.get(7) + ","))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    assertThat(find(row[0])).isEqualTo(row[0] + " is kept, and serves " + row[7] + ".");

    browser.executeScript(
        "addEventListener('beforeprint', () => { window.printed ="
            + " [...document.querySelectorAll('#chosen td:first-child, #unreachable td')].map(cell"
            + " => cell.textContent); })");
    String pdf =
        new String(
            Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()),
            StandardCharsets.ISO_8859_1);
    assertThat(browser.executeScript("return window.printed"))
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .containsExactlyInAnyOrderElementsOf(Stream.concat(kept.stream(), lost.stream()).toList());
    assertThat(pdf.split("/Type /Page\\b").length).isGreaterThan((kept.size() + lost.size()) / 60);
    assertThat(cells("#chosen td:first-child")).hasSize(25);
  }

  @Test
  void paperIsLightAndHasNoButtonsAndTheMapKeepsItsProportions() throws IOException {
    run("fewest", sites("s", 100, 3), "--range", "300km");
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "media",
            "print",
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    browser.executeScript("dispatchEvent(new Event('beforeprint'))");
    assertThat(browser.findElements(By.tagName("button"))).noneMatch(WebElement::isDisplayed);
    assertThat(browser.findElements(By.cssSelector("#legend svg")))
        .isNotEmpty()
        .allMatch(WebElement::isDisplayed);
    assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
        .contains("255, 255, 255");
    var size = browser.findElement(By.id("graph")).getSize();
    assertThat((double) size.width / size.height).isCloseTo(1.5, within(0.01));
  }

  @Test
  void theViewFitsTheBulkAndFollowsKeysAndFinds() throws IOException {
    run("fewest", sites("s", 200, 4), "--range", "40km");
    assertThat(text("outside")).isEqualTo("3 sites lie outside this view.");
    press("0");
    assertThat(figure("visible")).isEqualTo(200);
    for (int i = 0; i < 6; i++) press("+");
    assertThat(figure("visible")).isBetween(1.0, 10.0);
    double south = figure("metres-each");
    press(Keys.ARROW_UP);
    assertThat(figure("metres-each")).isLessThan(south);

    new Actions(browser).moveToElement(browser.findElement(By.id("graph"))).perform();
    assertThat(find("s1")).isEqualTo("s1 is kept, and stands for 2 others.").isEqualTo(text("why"));
    // The group spans 0.6 degrees from north to south, and fills the view but for its margin.
    assertThat(figure("metres-each") * (browser.findElement(By.id("graph")).getSize().height - 90))
        .isCloseTo(66_717, within(300.0));
    assertThat(
            browser.executeScript(
                "const p = data.nodes.slice(0, 1).flatMap(([, , , , , , , , lat, lon]) => [[lat,"
                    + " lon], [lat + 0.01, lon], [lat, lon + 0.01 / Math.cos(lat *"
                    + " RADIANS)]]).map(place => ({ place })); placeOnMap([...p, ...readNodes()]);"
                    + " return (p[2].x - p[0].x) / (p[0].y - p[1].y)"))
        .asInstanceOf(InstanceOfAssertFactories.DOUBLE)
        .isCloseTo(1, within(0.01));
  }
}
