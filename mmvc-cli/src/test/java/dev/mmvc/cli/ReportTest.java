package dev.mmvc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;

/** What the report says. */
class ReportTest extends BrowserTest {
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
    assertThat(text("why"))
        .isEqualTo("middle (cost 1) is dropped: west stands for it, at a distance of 1.");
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

  @Test
  void aDroppedVectorHasItsSimilarityAndAKeptOneItsGroup() throws IOException {
    run(
        "fewest",
        "id,p,q\na,4,3\nb,1,0\nc,5,12\nd,-1,0\n",
        "--metric",
        "cosine",
        "--link-at-least",
        0.79);
    assertThat(find("b"))
        .isEqualTo("b is dropped: a stands for it, at a cosine similarity of 0.8.");
    assertThat(text("dropped")).contains("Cosine similarity", "b a 0.8");
    find("a");
    assertThat(text("group")).isEqualTo("It serves c (0.86154), b (0.8).");
    assertThat(
            browser.findElements(By.cssSelector("#reach-chart rect")).stream()
                .mapToInt(bar -> Integer.parseInt(bar.getDomAttribute("data-items")))
                .sum())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"radius", "spread", "coverage --range 2"})
  void eachGoalOfAPickAgreesWithItsJson(String goal) throws IOException {
    JsonNode json =
        run(
            "pick",
            "id,x,y\na,0,0\nb,1,0\nc,3,0\nd,104,0\ne,109,0\nf,200,0\n",
            (Object[]) ("--count 2 --goal " + goal).split(" "));
    assertThat(text("title")).startsWith("2 of 6 sites picked");
    assertThat(text("verdict")).startsWith("✓ Proved optimal. No choice of 2");
    assertThat(text("found")).contains(": " + json.get("value").asText());
    assertThat(cells("#chosen td:first-child"))
        .containsExactlyInAnyOrderElementsOf(names(json.at("/kept/items")));
    assertThat(cells("#unserved td")).hasSize(goal.startsWith("coverage") ? 2 : 0);
  }

  @Test
  void severalCountsMakeACurveWithWholeTicks() throws IOException {
    run(
        "pick",
        "id,x,y\na,0,0\nb,1,0\nc,3,0\nd,104,0\n",
        "--count",
        "1,2,3",
        "--goal",
        "coverage",
        "--range",
        2);
    assertThat(text("rows")).contains("1 3 3 75% optimal", "2 4 4 100% optimal");
    assertThat(text("meaning")).contains("proved bound", "higher");
    assertThat(cells("#chart .tick text")).isNotEmpty().allMatch(tick -> tick.matches("\\d+"));
  }

  @Test
  void aCoversLegendHasBothKindsOfEdges() throws IOException {
    open(Files.readString(Path.of("../examples/petersen.gr")));
    assertThat(text("legend"))
        .contains("An edge with one end in the cover", "An edge with both ends in it");
  }
}
