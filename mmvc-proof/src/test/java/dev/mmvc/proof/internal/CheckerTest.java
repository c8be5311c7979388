package dev.mmvc.proof.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
  /** The lightest set of a cycle of five weighs 2. It takes a detour, to use each reason. */
  private static final String VALID =
      """
      % A comment.
      VER 1.1
      VAR 5 a b c d e
      INT 5 0 1 2 3 4
      OBJ min 5 0 1 1 1 2 1 3 1 4 1
      CON 20 10
      la G 0 1 0 1  ua L 1 1 0 1
      lb G 0 1 1 1  ub L 1 1 1 1
      lc G 0 1 2 1  uc L 1 1 2 1
      ld G 0 1 3 1  ud L 1 1 3 1
      le G 0 1 4 1  ue L 1 1 4 1
      na G 1 3 4 1 0 1 1 1
      nb G 1 3 0 1 1 1 2 1
      nc G 1 3 1 1 2 1 3 1
      nd G 1 3 2 1 3 1 4 1
      ne G 1 3 3 1 4 1 0 1
      ab L 1 2 0 1 1 1
      bc L 1 2 1 1 2 1
      cd L 1 2 2 1 3 1
      de L 1 2 3 1 4 1
      ea L 1 2 4 1 0 1
      RTP range 2 2
      SOL 1 best 2 0 1 2 1
      DER 6
      low L 1 OBJ { asm } -1
      high G 2 OBJ { asm } -1
      third G 2 OBJ { rnd 5 10 1/3 11 1/3 12 1/3 13 1/3 14 1/3 } 23
      clash G 1 0 { lin 2 22 1 20 -1.0 } -1
      better L 1 OBJ { sol } -1
      bound G 2 OBJ { uns 23 20 21 21 } -1
      """;

  /** A cycle, in which the first vertex may differ. */
  private record Cycle(int size, String first) implements Instance {
    @Override
    public BigDecimal weight(int vertex) {
      return has(vertex, "heavy") ? BigDecimal.TEN : BigDecimal.ONE;
    }

    @Override
    public int[] neighbours(int vertex) {
      int step = first.equals("star") ? 2 : 1;
      return IntStream.of((vertex + step) % size, (vertex + size - step) % size).sorted().toArray();
    }

    @Override
    public boolean hasLoop(int vertex) {
      return has(vertex, "loop");
    }

    @Override
    public boolean isFixedInSet(int vertex) {
      return has(vertex, "in");
    }

    @Override
    public boolean isFixedOutOfSet(int vertex) {
      return has(vertex, "out");
    }

    @Override
    public String name(int vertex) {
      return Character.toString('a' + vertex);
    }

    private boolean has(int vertex, String trait) {
      return vertex == 0 && first.equals(trait);
    }
  }

  private static final Cycle FIVE = new Cycle(5, "plain");

  private static Checker.Verdict check(Instance graph, String text, long bytes)
      throws IOException, Rejection {
    return Checker.check(graph, new ByteArrayInputStream(text.getBytes(UTF_8)), bytes);
  }

  private static Checker.Verdict check(String text) throws IOException, Rejection {
    return check(FIVE, text, 1 << 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", " \t\n\n"})
  void acceptsAValidCertificate(String lineEnd) throws IOException, Rejection {
    Checker.Verdict verdict = check(VALID.replace("\n", lineEnd));
    assertThat(verdict.bound()).isEqualByComparingTo("2");
    assertThat(verdict.setWeight()).isEqualByComparingTo("2");
    assertThat(verdict.maximises() || verdict.infeasible()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          VER 1.1         | VER 2.0           |  2 | only versions
          INT 5 0 1 2 3 4 | INT 5 0 1 2 3 3   |  4 | not integer
          min 5 0 1 1 1   | min 5 0 1 1 2     |  5 | vertex b has another weight
          OBJ min         | OBJ max           | 12 | row na: this is not a row
          lb G 0          | lb G 1            |  8 | row lb: this is not a row
          ub L 1          | ub L 0            |  8 | row ub: this is not a row
          ub L 1          | ub E 1            |  8 | row ub: this is not a row
          nb G 1          | nb G 2            | 13 | row nb: this is not a row
          nb G 1 3 0 1    | nb G 1 2          | 13 | row nb: this is not a row
          nb G 1 3 0 1    | nb G 1 3 0 1/2    | 13 | row nb: this is not a row
          nb G 1 3 0 1    | nb G 1 3 1 1      | 13 | an index is repeated
          nb G 1 3 0 1    | nb G 1 3 3 1      | 21 | vertex b has no row
          ab L 1 2 0 1 1  | ab L 1 2 0 1 2    | 17 | row ab: this is not a row
          ab L 1 2 0 1 1  | ab L 1 2 2 1 1    | 21 | vertex a has an edge to b
          range 2 2       | range 3 3         | 23 | a solution refutes
          range 2 2       | range 1 1         | 23 | no solution is as good
          range 2 2       | infeas            | 23 | a solution refutes
          best 2 0 1 2 1  | best 2 0 1 1 1    | 23 | vertex a has a neighbour in the set
          best 2 0 1 2 1  | best 1 0 1        | 23 | vertex c is not dominated
          best 2 0 1 2 1  | best 2 0 1 2 1/2  | 23 | neither 0 nor 1
          third G 2       | third G 3         | 27 | step third: the claim does not follow
          third G 2       | third E 2         | 27 | step third: the claim does not follow
          { rnd           | { lin             | 27 | step third: the claim does not follow
          { rnd           | { magic           | 27 | expected asm
          14 1/3          | 14 1/4            | 27 | whole coefficients
          14 1/3          | 14 1/0            | 27 | expected a number
          14 1/3          | 14 1e999999999    | 27 | expected a number
          14 1/3          | 22 1/3            | 27 | below 22
          1/3 } 23        | 1/3 } 22          | 28 | cited after its last use
          20 -1.0         | 20 1              | 28 | different ways
          better L 1      | better L 0        | 29 | cuts off more
          high G 2        | high G 3          | 30 | leave something out
          low L 1         | low L 0           | 30 | leave something out
          high G 2 OBJ    | high G 2 1 0 1    | 30 | does not give the claim
          uns 23 20 21 21 | uns 21 20 23 21   | 30 | rests on an assumption
          uns 23 20 21 21 | lin 1 21 1        | 30 | rests on an assumption
          bound G 2       | bound G 1         | 30 | does not prove the claim
          DER 6           | DER 5             | 29 | does not prove the claim
          DER 6           | DER 2000000000    | 31 | ends early
          21 21 } -1      | 21 21 } -1 more   | 30 | more follows
          """)
  void namesTheFirstFault(String sound, String damaged, long line, String cause) {
    assertThat(VALID).containsOnlyOnce(sound);
    assertThatThrownBy(() -> check(VALID.replace(sound, damaged)))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(Rejection.class, fault -> assertThat(fault.line).isEqualTo(line));
  }

  @ParameterizedTest
  @CsvSource({
    "6, plain, 6 vertices",
    "5, star, not a row",
    "5, heavy, another weight",
    "5, loop, not a row",
    "5, in, not fixed",
    "5, out, not fixed"
  })
  void refusesAnotherGraph(int size, String first, String cause) {
    assertThatThrownBy(() -> check(new Cycle(size, first), VALID, 1 << 20))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesAFileThatIsCutAnywhere() {
    for (int length = 0; length < VALID.strip().length(); length++) {
      String part = VALID.substring(0, length);
      assertThatThrownBy(() -> check(part)).isInstanceOf(Rejection.class);
    }
  }

  @Test
  void noEditProvesAFalseBoundOrCrashes() {
    String[] words =
        VALID
            .replace("range 2 2", "range 3 inf")
            .replace("SOL 1 best 2 0 1 2 1", "SOL 0")
            .replace("better L 1 OBJ { sol }", "better L 1 OBJ { asm }")
            .replace("bound G 2", "bound G 3")
            .replace("high G 2", "high G 3")
            .substring(VALID.indexOf("VER"))
            .split("\\s+");
    List<String> others =
        Stream.concat(
                Stream.of(words), Stream.of("", "-", "/", "-1/3", "2147483647", "9".repeat(30)))
            .distinct()
            .toList();
    for (int at = 0; at < words.length; at++) {
      for (String other : others) {
        String[] edited = words.clone();
        edited[at] = other;
        assertThat(boundOf(String.join(" ", edited))).isLessThanOrEqualTo(BigDecimal.valueOf(2));
      }
    }
  }

  private static BigDecimal boundOf(String text) {
    try {
      return Objects.requireNonNullElse(check(text).bound(), BigDecimal.ZERO);
    } catch (IOException | Rejection e) {
      return BigDecimal.ZERO;
    }
  }

  private static String padded(String step) {
    return VALID.replace("DER 6", "DER 5007")
        + step.repeat(5000)
        + "again G 2 OBJ { lin 1 25 1 } -1";
  }

  @Test
  void forgetsRowsAfterTheirLastUseAndStopsAtItsLimit() throws IOException, Rejection {
    assertThat(check(padded("spare G 0 OBJ { asm } 0\n")).bound()).isEqualByComparingTo("2");
    assertThatThrownBy(() -> check(padded("spare G 0 OBJ { asm } -1\n")))
        .isInstanceOfSatisfying(Rejection.class, fault -> assertThat(fault.pastLimit).isTrue());
  }

  @Test
  void refusesEndlessNumbers() {
    assertThatThrownBy(() -> check(VALID.replace("14 1/3", "14 " + "7".repeat(5000))))
        .hasMessageContaining("a word has more than");
    String huge = "1/1" + "0".repeat(3900);
    assertThatThrownBy(
            () -> check(VALID.replace("13 1/3 14 1/3", "13 " + huge + "1 14 " + huge + "3")))
        .hasMessageContaining("common denominator");
  }
}
