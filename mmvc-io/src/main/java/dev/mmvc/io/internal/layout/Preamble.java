package dev.mmvc.io.internal.layout;

import dev.mmvc.io.internal.source.Sample;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments at the top of a SNAP or KONECT file say. A count of -1 is not given. */
public record Preamble(boolean directed, boolean bipartite, long vertices, long edges) {
  private static final Pattern SNAP =
      Pattern.compile("#\\s*Nodes:\\s*(\\d{1,18})\\s+Edges:\\s*(\\d{1,18})");
  private static final Pattern KONECT =
      Pattern.compile("%\\s*(sym|asym|bip)\\b[^\\r\\n]*(?:\\s+%\\s*(\\d{1,18}) \\d+ \\d+)?");

  public static Preamble of(Sample sample) {
    String text = sample.text();
    Matcher konect = KONECT.matcher(text);
    if (konect.lookingAt()) {
      return new Preamble(
          konect.group(1).equals("asym"),
          konect.group(1).equals("bip"),
          -1,
          konect.group(2) == null ? -1 : Long.parseLong(konect.group(2)));
    }
    Matcher snap = SNAP.matcher(text);
    boolean counted = text.startsWith("#") && snap.find();
    return new Preamble(
        text.startsWith("# Directed"),
        false,
        counted ? Long.parseLong(snap.group(1)) : -1,
        counted ? Long.parseLong(snap.group(2)) : -1);
  }
}
