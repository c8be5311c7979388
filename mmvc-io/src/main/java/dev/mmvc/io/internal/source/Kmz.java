package dev.mmvc.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A KMZ archive: its first KML file, and the layers that it links to. No link leads outside. */
final class Kmz {
  private static final Pattern LINK =
      Pattern.compile(
          "<(?:\\w+:)?href>\\s*(?:<!\\[CDATA\\[)?([^<\\]]+\\.kml)(?:]]>)?\\s*<",
          Pattern.CASE_INSENSITIVE);

  private Kmz() {}

  static boolean isKmz(Input input) throws GraphFileException {
    return input.name().matches("(?is).*\\.kmz")
        || new String(input.peek(37), ISO_8859_1).endsWith("doc.kml");
  }

  static Input open(Input input) throws IOException {
    try (Parts parts = new Parts(input.readNBytes(Limits.DOCUMENT_BYTES), input.name())) {
      List<String> paths =
          new ArrayList<>(
              parts.paths().stream()
                  .filter(path -> path.matches("(?is)(?!__MACOSX/).*\\.kml"))
                  .sorted(Comparator.comparing(path -> path.contains("/")))
                  .limit(1)
                  .toList());
      if (paths.isEmpty()) throw Faults.broken(input.name(), 0, "the archive holds no KML file");
      List<Input> documents = new ArrayList<>();
      for (int i = 0; i < paths.size(); i++) {
        byte[] bytes = parts.bytes(paths.get(i));
        documents.add(
            new Input(
                new ByteArrayInputStream(bytes),
                input.name() + ":" + paths.get(i).replaceAll("\\p{Cntrl}", "?")));
        for (Matcher link = LINK.matcher(new String(bytes, UTF_8)); link.find(); ) {
          String path = resolve(paths.get(i), link.group(1).replace("&amp;", "&"));
          if (!parts.has(path)) path = path.replace("%20", " ");
          if (parts.has(path) && paths.stream().noneMatch(path::equalsIgnoreCase)) paths.add(path);
        }
      }
      return new Input(
          documents.get(0), documents.get(0).name(), documents.subList(1, documents.size()));
    } catch (GraphFileException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw Faults.broken(input.name(), 0, "this KMZ archive is damaged");
    }
  }

  private static String resolve(String from, String link) {
    List<String> steps = new ArrayList<>();
    for (String step : (from.substring(0, from.lastIndexOf('/') + 1) + link).split("[/\\\\]", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
