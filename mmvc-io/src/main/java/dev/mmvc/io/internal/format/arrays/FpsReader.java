package dev.mmvc.io.internal.format.arrays;

import dev.mmvc.internal.graph.Features;
import dev.mmvc.internal.util.Bits;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.format.Format;
import dev.mmvc.io.internal.items.ItemRows;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Lines;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads chemfp's FPS: lines of a fingerprint in hexadecimal, a tab and a name. */
public final class FpsReader implements Format {
  private static final Pattern LENGTH = Pattern.compile("#num_bits=(\\d{1,7})\\s*");

  @Override
  public Set<GraphFormat> names() {
    return Set.of();
  }

  @Override
  public String title() {
    return "fingerprints";
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return sample.startsWith("#FPS1\\s") || sample.isNamed("fps");
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws GraphFileException {
    Features features = items.features();
    if (features == null) {
      throw Faults.broken(
          text.name(),
          0,
          "this file holds fingerprints; compare them with Options.metric(tanimoto)");
    }
    ItemRows rows = new ItemRows(text.name(), items, List.of("id"));
    int length = 0;
    for (Lines lines = new Lines(text); lines.next(); ) {
      int fields = lines.split('\t');
      if (lines.startsWithAny("#")) {
        Matcher declared = LENGTH.matcher(lines.text());
        if (lines.text().startsWith("#type=")) {
          items.notes.put("fingerprints", lines.text().substring("#type=".length()).strip());
        }
        if (declared.matches()) length = Integer.parseInt(declared.group(1));
      } else if (fields > 1 || (fields == 1 && lines.length(0) > 0)) {
        if (fields < 2) throw lines.incomplete("a fingerprint, a tab and a name");
        if (length == 0) length = 4 * lines.length(0);
        // The length counts whole bytes, so that a file's header does not keep it from another's.
        Features.Objection objection = features.addBits(bits(lines, length), 4 * lines.length(0));
        if (objection != null) throw lines.broken(objection.cause());
        rows.add(List.of(lines.field(1)), true, lines.number());
      }
    }
    if (rows.itemCount() == 0) {
      throw Faults.broken(text.name(), 0, "the file has no data: it lists no fingerprint");
    }
    rows.finish(new ItemRows.Roles(List.of(0), -1, List.of(), 0), new Decimals(false));
  }

  /** Each byte is two digits, and its lowest bit comes first. */
  private static long[] bits(Lines lines, int length) throws GraphFileException {
    int digits = lines.length(0);
    if (digits != 2 * ((length + 7) / 8)) {
      throw lines.broken(
          "this fingerprint has "
              + digits
              + " digits, where "
              + length
              + " bits take "
              + 2 * ((length + 7) / 8));
    }
    long[] bits = new long[Bits.words(4 * digits)];
    byte[] bytes = lines.bytes();
    for (int i = 0, from = lines.offset(0); i < digits; i++) {
      int digit = bytes[from + i] & 0xff;
      if (!HexFormat.isHexDigit(digit)) throw lines.broken("the fingerprint is not hexadecimal");
      bits[i / 16] |= (long) HexFormat.fromHexDigit(digit) << (4 * ((i % 16) ^ 1));
    }
    if (Bits.next(bits, length) >= 0) {
      throw lines.broken("a bit beyond the " + length + " of the header is set");
    }
    return bits;
  }
}
