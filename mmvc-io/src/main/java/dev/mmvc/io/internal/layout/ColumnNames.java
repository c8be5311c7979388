package dev.mmvc.io.internal.layout;

import dev.mmvc.io.internal.rows.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the names in a header say about their columns. */
public final class ColumnNames {
  /** Names, or parts of names, that tell the two ends of an edge apart. */
  private static final List<String> SIDES =
      List.of(
          "source target",
          "from to",
          "src dst",
          "src dest",
          "src tgt",
          "src trg",
          "source destination",
          "origin destination",
          "origin dest",
          "start end",
          "head tail",
          "parent child",
          "sender receiver",
          "sender recipient",
          "ego alter",
          "quelle ziel",
          "von nach",
          "source cible",
          "origen destino",
          "u v",
          "i j");

  /** These are too common to show by themselves that a row is a header. */
  private static final List<String> WEAK_SIDES =
      List.of(
          "1 2 3",
          "a b c",
          "left right",
          "query reference",
          "query ref",
          "query subject",
          "query target",
          "first second");

  private static final Pattern BREAK =
      Pattern.compile("\\(.*\\)|\\[.*]|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern RIM = Pattern.compile("^_|_$");

  /** Stems that make a sure header of any pair of sides. */
  private static final String VERTEX = "node|vertex|id|nodeid|v|n";

  private static final Pattern MEASURE =
      Pattern.compile(
          "(?:.*_)?(weights?|w|wt|costs?|prices?|values?|scores?|ratings?|counts?|amounts?|dist|distance"
              + "|length|km|metres|meters|miles|capacity|flow|volume|strength|freq|frequency|prob"
              + "|probability|similarity|corr|correlation|pvalue|sign|age|size|degree|rank|duration"
              + "|year|month|day|date|datetime|time|timestamp|ts|type|kind|category|class|relation"
              + "|relationship|interaction|role|colou?r|status|gewicht|kosten|lat|latitude|lon|lng|longitude)");
  private static final Pattern ID =
      Pattern.compile(
          "|id|uid|key|index|idx|row|rowid|no|nr|number|level\\d|unnamed:\\d+|(edge|link|row|record)(id|no|key)?");
  private static final Pattern VERTEX_KEY =
      Pattern.compile("(node|vertex|site)?(id|name|label|key)?");

  /**
   * Two columns that are named as the ends.
   *
   * @param known whether the names are so usual that the row must be a header
   */
  public record Pair(int first, int second, boolean known) {}

  private ColumnNames() {}

  /** The name's words in lower case, joined by underscores. */
  private static String words(String name) {
    String spaced = BREAK.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
    return RIM.matcher(GAP.matcher(spaced).replaceAll("_")).replaceAll("");
  }

  static boolean isCalled(String name, String pattern) {
    return words(name).matches(pattern);
  }

  /** The columns whose whole name this is, but for a unit in brackets, as in "cost (EUR)". */
  static List<Integer> findAll(Row header, String pattern) {
    Pattern whole = Pattern.compile(pattern);
    Pattern hint = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    return IntStream.range(0, header.cells().size())
        .filter(
            column ->
                hint.matcher(header.cell(column)).find()
                    && whole.matcher(words(header.cell(column))).matches())
        .boxed()
        .toList();
  }

  /** The same for names that have it as one of their words. */
  static List<Integer> findWithin(Row header, String pattern) {
    return findAll(header, "(.*_)?(" + pattern + ")(_.*)?");
  }

  /** The first of those, or -1. */
  static int find(Row header, String pattern) {
    return findAll(header, pattern).stream().findFirst().orElse(-1);
  }

  public static boolean isMeasure(String name) {
    return MEASURE.matcher(words(name)).matches();
  }

  /** Whether the column is named as an identifier, as gbifID and iata_code are. */
  public static boolean isKey(String name) {
    return words(name)
        .matches(".*id|(.*_)?(ident|identifier|code|key|ref|name|label|no|nr|number|icao|iata)");
  }

  public static boolean isSimilarity(String name) {
    return words(name)
        .matches(
            "(.*_)?(dist|distances?|(dis)?similarity|identity|pident|ani|corr?|correlation|r_?2|kinship|jaccard|tanimoto|cosine)(_.*)?");
  }

  /** Whether the column may number the rows. */
  public static boolean isId(String name) {
    return ID.matcher(Row.plain(name)).matches();
  }

  public static boolean isVertexKey(String name) {
    return !name.isEmpty() && VERTEX_KEY.matcher(words(name).replace("_", "")).matches();
  }

  /** The names that differ only in their side, as gene_a and gene_b do. */
  public static List<Pair> pairs(Row row) {
    List<String> names =
        row.cells().stream().limit(60).map(name -> name.length() > 60 ? "" : words(name)).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      for (String sides : SIDES) addPair(names, column, sides.split(" "), true, pairs);
      for (String sides : WEAK_SIDES) addPair(names, column, sides.split(" "), false, pairs);
    }
    return pairs;
  }

  private static void addPair(
      List<String> names, int column, String[] sides, boolean strong, List<Pair> pairs) {
    List<String> words = List.of(names.get(column).split("_"));
    int at = words.indexOf(sides[0]);
    String name = names.get(column);
    // Also without a break between the words, as in fromnode or nodea.
    boolean prefix = at < 0 && strong && sides[0].length() > 2 && name.startsWith(sides[0]);
    boolean suffix = at < 0 && name.equals("node" + sides[0]);
    if (at < 0 && !prefix && !suffix) return;
    String before = suffix ? "node" : prefix ? "" : String.join("", words.subList(0, at));
    String after =
        suffix
            ? ""
            : prefix
                ? name.substring(sides[0].length()).replace("_", "")
                : String.join("", words.subList(at + 1, words.size()));
    List<String> joined = names.stream().map(other -> other.replace("_", "")).toList();
    int partner = joined.indexOf(before + sides[1] + after);
    String stem = before + after;
    // A third of the series, as in R's V1, V2 and V3, shows that these are mere column numbers.
    boolean series = sides.length > 2 && joined.contains(before + sides[2] + after);
    if (partner < 0 || series || isMeasure(name) || isMeasure(stem) || stem.matches("[xyz]")) {
      return;
    }
    if (stem.isEmpty() && sides[0].equals("1")) return;
    pairs.add(new Pair(column, partner, stem.matches(VERTEX) || (strong && stem.isEmpty())));
  }
}
