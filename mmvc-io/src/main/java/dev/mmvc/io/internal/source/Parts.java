package dev.mmvc.io.internal.source;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.text.Faults;
import dev.mmvc.io.internal.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The XML parts of a workbook. Names count without their namespaces, which differ in Strict files.
 */
final class Parts implements AutoCloseable {
  private final ZipFile zip;
  private final XMLInputFactory factory = XmlParsers.factory();

  Parts(byte[] bytes, String file) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    // The sizes that an archive states may be false, and the library does not test checksums.
    long room = Limits.DOCUMENT_BYTES;
    byte[] block = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      try (CheckedInputStream part =
          new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        for (int count = 0; count >= 0; count = part.read(block)) {
          room -= count;
          if (room < 0) throw tooLarge(file);
        }
        if (part.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum");
        }
      }
    }
  }

  static GraphFileException tooLarge(String file) {
    return Faults.pastLimit(
        file,
        0,
        "a workbook or a KMZ file may unpack to "
            + (Limits.DOCUMENT_BYTES >> 20)
            + " MB; save the table as CSV");
  }

  private Optional<ZipArchiveEntry> entry(String path) {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> entry.getName().equalsIgnoreCase(path))
        .findFirst();
  }

  boolean has(String path) {
    return entry(path).isPresent();
  }

  List<String> paths() {
    return Collections.list(zip.getEntries()).stream().map(ZipArchiveEntry::getName).toList();
  }

  byte[] bytes(String path) throws IOException {
    return zip.getInputStream(entry(path).orElseThrow()).readAllBytes();
  }

  /** Its stream closes with the workbook. */
  XMLStreamReader open(String path) throws IOException, XMLStreamException {
    return factory.createXMLStreamReader(
        zip.getInputStream(entry(path).orElseThrow(() -> new IOException("no part " + path))));
  }

  /** A link from one part to another. The kind is the last word of its type. */
  record Link(String id, String kind, String path) {}

  /** The links of a part; the empty path stands for the package. */
  List<Link> links(String path) throws IOException, XMLStreamException {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    XMLStreamReader xml = open(folder + "_rels/" + path.substring(folder.length()) + ".rels");
    List<Link> links = new ArrayList<>();
    while (next(xml, "Relationship")) {
      String target = attribute(xml, "Target");
      links.add(
          new Link(
              attribute(xml, "Id"),
              attribute(xml, "Type").replaceFirst(".*/", ""),
              target.startsWith("/")
                  ? target.substring(1)
                  : folder + target.replaceFirst("^\\./", "")));
    }
    return links;
  }

  /** Moves to the start of the next element with one of these names; false at the end. */
  static boolean next(XMLStreamReader xml, String... names) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT
          && Arrays.asList(names).contains(xml.getLocalName())) {
        return true;
      }
    }
    return false;
  }

  /** Empty if the element has none. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
