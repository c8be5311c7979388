package dev.mmvc.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The text of a picture. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  Svg(int width, int height) {
    draw(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
            + " font-size='12'>",
        width, height);
    draw("<rect width='100%%' height='100%%' fill='white'/>");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  void draw(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  void save(Path file) throws IOException {
    Files.writeString(file, text + "</svg>\n");
  }
}
