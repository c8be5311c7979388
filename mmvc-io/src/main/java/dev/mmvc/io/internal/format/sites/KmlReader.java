package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.Draft;
import dev.mmvc.io.internal.ReadOptions;
import dev.mmvc.io.internal.format.document.Xml;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the placemarks of a KML file as sites. One that is not a single point has no coordinates.
 */
public final class KmlReader implements SiteFormat {
  @Override
  public boolean recognises(Sample sample, ReadOptions options) {
    return Xml.hasRoot(sample, "kml");
  }

  @Override
  public void read(Input text, Sample sample, Draft draft) throws IOException {
    SiteList sites = new SiteList(text.name(), draft, 2, true);
    Xml.walk(text, draft, xml -> readFolder(xml, "", sites, text.name()));
    sites.join(List.of("name", "id"));
  }

  private static void readFolder(Xml xml, String outer, SiteList sites, String file)
      throws XMLStreamException, GraphFileException {
    boolean isFolder = xml.name().equals("Folder");
    String folder = outer;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "Document", "Folder" -> readFolder(xml, folder, sites, file);
        case "Placemark" -> readPlacemark(xml, folder, sites, file);
        case "name" -> {
          String name = xml.text().strip();
          if (isFolder) folder = name;
        }
        default -> xml.skip();
      }
    }
  }

  private static void readPlacemark(Xml xml, String folder, SiteList sites, String file)
      throws XMLStreamException, GraphFileException {
    long line = xml.line();
    Map<String, String> properties = new LinkedHashMap<>();
    List<String> points = new ArrayList<>();
    String id = xml.attribute("id", "");
    readParts(xml, properties, points);
    if (!id.isEmpty()) properties.putIfAbsent("id", id);
    if (!folder.isEmpty()) properties.putIfAbsent("folder", folder);
    double[] place = null;
    if (points.size() == 1 && !points.get(0).isEmpty()) {
      String[] parts = points.get(0).split(",", -1);
      place = Coordinates.place(parts.length > 1 ? parts[1] : "", parts[0], file, line);
    }
    sites.add(properties, place, line);
  }

  private static void readParts(Xml xml, Map<String, String> properties, List<String> points)
      throws XMLStreamException, GraphFileException {
    String data = xml.attribute("name", "value");
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "Point", "MultiGeometry", "ExtendedData", "SchemaData", "Data" ->
            readParts(xml, properties, points);
        case "coordinates" -> points.add(xml.text().strip());
        case "name", "description", "address" ->
            properties.putIfAbsent(xml.name(), xml.text().strip());
        case "SimpleData" ->
            properties.putIfAbsent(xml.attribute("name", "value"), xml.text().strip());
        case "value" -> properties.putIfAbsent(data, xml.text().strip());
        default -> xml.skip();
      }
    }
  }
}
