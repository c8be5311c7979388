package dev.mmvc.io.internal.source;

import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/**
 * The one file of an archive, apart from the notes and hidden files that publishers and systems
 * add.
 */
final class SoleEntry extends BlockStream {
  private static final Pattern EXTRA =
      Pattern.compile(
          "(?is)(.*/)?(\\.[^/]*|(readme|licen[cs]e|copying|meta\\.|ent\\.)[^/]*)|(.*/)?__MACOSX/.*"
              // A KMZ file holds its icons too.
              + "|.*\\.(png|jpe?g|gif|bmp|svg|xsl)");

  private final ArchiveInputStream<?> archive;
  private final InputStream outer;
  private final String name;
  private final ArchiveEntry entry;
  private final CRC32 checksum = new CRC32();
  private boolean ended;

  private SoleEntry(
      ArchiveInputStream<?> archive, InputStream outer, String name, ArchiveEntry entry) {
    this.archive = archive;
    this.outer = outer;
    this.name = name;
    this.entry = entry;
  }

  static Input open(ArchiveInputStream<?> archive, InputStream outer, String name)
      throws IOException {
    ArchiveEntry entry = nextFile(archive);
    if (entry == null) throw Faults.broken(name, 0, "the archive holds no graph file");
    if (entry.getName().matches("\\[Content_Types].xml|mimetype|(xl|docProps|_rels)/.*")) {
      throw Faults.broken(
          name,
          0,
          "this is a document of a kind that mmvc does not read; save the table as CSV or .xlsx");
    }
    return new Input(
        new SoleEntry(archive, outer, name, entry),
        name + ":" + entry.getName().replaceAll("\\p{Cntrl}", "?"));
  }

  private static @Nullable ArchiveEntry nextFile(ArchiveInputStream<?> archive) throws IOException {
    ArchiveEntry next = archive.getNextEntry();
    while (next != null && (next.isDirectory() || EXTRA.matcher(next.getName()).matches())) {
      next = archive.getNextEntry();
    }
    return next;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = ended ? -1 : archive.read(target, offset, length);
    if (count > 0) checksum.update(target, offset, count);
    if (count >= 0 || ended) return count;
    ended = true;
    ArchiveEntry other = nextFile(archive);
    if (other != null) {
      throw Faults.broken(
          name,
          0,
          "the archive holds more than one file ("
              + Faults.quote(entry.getName())
              + ", "
              + Faults.quote(other.getName())
              + "); unpack the graph first");
    }
    // The library does not check this, and knows it only once it has moved on.
    if (entry instanceof ZipArchiveEntry zipped && zipped.getCrc() != checksum.getValue()) {
      throw Faults.broken(name, 0, "the archive is damaged: its checksum is wrong");
    }
    // An outer layer checks its own checksum at its end.
    outer.transferTo(OutputStream.nullOutputStream());
    return -1;
  }
}
