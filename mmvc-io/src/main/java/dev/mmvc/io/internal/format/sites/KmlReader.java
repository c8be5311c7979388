package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.format.document.Xml;
import dev.mmvc.io.internal.items.Crs;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.SiteList;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.source.Text;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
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
  private final List<Input> layers;

  /** The layers are the further documents of a KMZ archive. */
  public KmlReader(List<Input> layers) {
    this.layers = layers;
  }

  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return Xml.hasRoot(sample, "kml");
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws IOException {
    SiteList sites = new SiteList(text.name(), items, List.of());
    int[] links = {0};
    for (int i = -1; i < layers.size(); i++) {
      Input layer = i < 0 ? text : Text.decode(layers.get(i), null);
      Xml.walk(layer, items, xml -> links[0] += readFolder(xml, "", sites, layer.name()));
    }
    if (links[0] > layers.size()) {
      String unread =
          Faults.count(links[0] - layers.size(), "link leads", "links lead")
              + " out of this file, and went unread";
      if (sites.rows.itemCount() == 0) {
        throw Faults.broken(text.name(), 0, "the file has no data: " + unread);
      }
      items.warn(unread);
    }
    sites.finish(
        PointRoles.of(text.name(), sites.rows.names(), List.of("name", "id"), items),
        new Decimals(false),
        Crs.DEGREES,
        false);
  }

  /** Returns the number of links to other documents. */
  private static int readFolder(Xml xml, String outer, SiteList sites, String file)
      throws XMLStreamException, GraphFileException {
    boolean isFolder = xml.name().equals("Folder");
    String folder = outer;
    int links = 0;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "Document", "Folder" -> links += readFolder(xml, folder, sites, file);
        case "NetworkLink" -> {
          links++;
          xml.skip();
        }
        case "Placemark" -> readPlacemark(xml, folder, sites, file);
        case "name" -> {
          String name = xml.text().strip();
          if (isFolder) folder = name;
        }
        default -> xml.skip();
      }
    }
    return links;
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
