package dev.mmvc.io.internal.format;

import dev.mmvc.internal.util.Names;
import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.GraphFormat;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;

/** A reader of one or a few related formats, and how to tell them. */
public interface Format {
  /** The formats that it reads. */
  Set<GraphFormat> names();

  /**
   * Whether a text is for this reader, given that the readers before it in the list have declined.
   * It may refuse the text outright.
   */
  boolean recognises(Sample sample, Wishes wishes) throws GraphFileException;

  void read(Input text, Sample sample, Items items) throws IOException;

  /** What the summary calls it. */
  default String title() {
    return names().stream().map(Names::of).sorted().collect(Collectors.joining(" or "));
  }

  /** Whether its vertices have named attributes. */
  default boolean hasAttributes() {
    return false;
  }

  /** Whether it has a value for each pair, which the conditions on links can test. */
  default boolean hasValues() {
    return false;
  }
}
