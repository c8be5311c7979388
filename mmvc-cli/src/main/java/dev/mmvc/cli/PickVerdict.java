package dev.mmvc.cli;

import static java.util.Objects.requireNonNull;

import dev.mmvc.Pick;
import dev.mmvc.Score;
import dev.mmvc.io.internal.write.PickJson;
import dev.mmvc.io.internal.write.PickWords;
import dev.mmvc.io.internal.write.SolutionJson;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify --goal} finds of some kept items. Those that break a condition have no score.
 */
final class PickVerdict {
  private final Pick pick;
  private final int size;
  final @Nullable String fault;
  private final @Nullable Score score;

  PickVerdict(Pick pick, List<String> kept, @Nullable Integer count) {
    this.pick = pick;
    size = kept.size();
    fault =
        pick.fault(kept)
            .orElse(count == null || count == size ? null : size + " are kept, and not " + count);
    score = fault == null ? pick.score(kept) : null;
  }

  Map<String, @Nullable Object> toJson() {
    Map<String, @Nullable Object> json =
        new LinkedHashMap<>(
            SolutionJson.object("valid", fault == null, "kept", Map.of("size", size)));
    if (score != null) {
      json.putAll(PickJson.of(pick, score));
    } else {
      json.put("fault", fault);
    }
    json.putAll(PickJson.of(pick));
    return json;
  }

  void writeText(Writer out) throws IOException {
    out.write("valid: " + TextOutput.count(size, "item", "items") + " that may be kept\n");
    TextOutput.rows(out, PickWords.lines(pick, requireNonNull(score)));
  }
}
