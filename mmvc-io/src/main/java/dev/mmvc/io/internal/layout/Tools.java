package dev.mmvc.io.internal.layout;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.items.KeyedNames;
import dev.mmvc.io.internal.rows.Row;
import dev.mmvc.io.internal.rows.Table;
import dev.mmvc.io.internal.source.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known of the files that other programs write. A further program is one more entry. */
final class Tools {
  /**
   * A column that names an item, or a part of it, on each side of a pair.
   *
   * @param first its possible names on one side, with bars between
   */
  record Key(String name, String first, String second) {}

  /**
   * A program's table of pairs.
   *
   * @param sign one of these columns must be there too; empty if the main key is sign enough
   * @param main the key that must be there
   */
  record Tool(String name, String sign, String main, Key... keys) {}

  /** A header that is a tool's, with the keys that it has and their columns on each side. */
  record Match(
      Tool tool, Row header, KeyedNames names, List<Integer> first, List<Integer> second) {}

  private static final List<Tool> PAIRS =
      List.of(
          new Tool(
              "PLINK or KING",
              "IID1|FID1|FID|KINSHIP",
              "IID",
              new Key("FID", "FID1|FID", "FID2|FID"),
              new Key("IID", "IID1|ID1", "IID2|ID2"),
              new Key("SID", "SID1", "SID2")),
          new Tool("PLINK", "", "SNP", new Key("SNP", "SNP_A", "SNP_B")),
          new Tool("PLINK 2", "CHROM_A", "ID", new Key("ID", "ID_A", "ID_B")),
          new Tool(
              "VCFtools",
              "CHR|CHR1|CHROM|CHROM1|CHROM_A|CHR_A",
              "POS",
              new Key(
                  "CHR",
                  "CHR1|CHROM1|CHROM_A|CHR_A|CHR|CHROM",
                  "CHR2|CHROM2|CHROM_B|CHR_B|CHR|CHROM"),
              new Key("POS", "POS1|POS_A|BP_A", "POS2|POS_B|BP_B")),
          new Tool("VCFtools", "", "INDV", new Key("INDV", "INDV1", "INDV2")),
          new Tool(
              "Picard", "", "GROUP", new Key("GROUP", "LEFT_GROUP_VALUE", "RIGHT_GROUP_VALUE")),
          new Tool(
              "skani",
              "",
              "file",
              new Key("file", "Ref_file", "Query_file"),
              new Key("name", "Ref_name", "Query_name")));

  /** The endings of triangles without labels, and whether they hold their diagonal. */
  private static final Map<String, Boolean> TRIANGLES =
      Map.of("rel|grm|ld|mibs|vcor[12]", true, "king|mdist", false);

  private Tools() {}

  static @Nullable Match pairsIn(Table table) throws GraphFileException {
    for (Row header : table.possibleHeaders()) {
      for (Tool tool : PAIRS) {
        Match match = match(tool, header);
        if (match != null) return match;
      }
    }
    return null;
  }

  private static @Nullable Match match(Tool tool, Row header) {
    List<String> names = new ArrayList<>();
    List<Integer> first = new ArrayList<>();
    List<Integer> second = new ArrayList<>();
    for (Key key : tool.keys()) {
      if (find(header, key.first()) < 0 || find(header, key.second()) < 0) continue;
      names.add(key.name());
      first.add(find(header, key.first()));
      second.add(find(header, key.second()));
    }
    boolean fits =
        names.contains(tool.main()) && (tool.sign().isEmpty() || find(header, tool.sign()) >= 0);
    return fits
        ? new Match(tool, header, new KeyedNames(names, names.indexOf(tool.main())), first, second)
        : null;
  }

  private static int find(Row header, String names) {
    return header.find(names.split("\\|", -1));
  }

  /** Null if the name does not tell. */
  static @Nullable Boolean hasDiagonal(Sample sample) {
    return TRIANGLES.entrySet().stream()
        .filter(entry -> sample.isNamed(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }
}
