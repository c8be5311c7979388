package dev.mmvc.io.internal.format.sites;

import dev.mmvc.io.GraphFileException;
import dev.mmvc.io.internal.format.document.Xml;
import dev.mmvc.io.internal.items.Crs;
import dev.mmvc.io.internal.items.Items;
import dev.mmvc.io.internal.items.SiteList;
import dev.mmvc.io.internal.layout.Wishes;
import dev.mmvc.io.internal.source.Input;
import dev.mmvc.io.internal.source.Sample;
import dev.mmvc.io.internal.text.Coordinates;
import dev.mmvc.io.internal.text.Decimals;
import dev.mmvc.io.internal.text.Faults;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Reads the waypoints of a GPX file as sites. */
public final class GpxReader implements SiteFormat {
  @Override
  public boolean recognises(Sample sample, Wishes wishes) {
    return Xml.hasRoot(sample, "gpx");
  }

  @Override
  public void read(Input text, Sample sample, Items items) throws IOException {
    SiteList sites = new SiteList(text.name(), items, List.of());
    Xml.walk(
        text,
        items,
        xml -> {
          long paths = 0;
          while (xml.nextChild()) {
            if (xml.name().equals("wpt")) {
              readWaypoint(xml, sites, text.name());
            } else {
              if (xml.name().matches("trk|rte")) paths++;
              xml.skip();
            }
          }
          if (paths > 0) {
            items.warn(
                Faults.count(paths, "track or route was", "tracks or routes were")
                    + " ignored: only waypoints are sites");
          }
        });
    sites.finish(
        PointRoles.of(text.name(), sites.rows.names(), List.of("name"), items),
        new Decimals(false),
        Crs.DEGREES,
        false);
  }

  private static void readWaypoint(Xml xml, SiteList sites, String file)
      throws XMLStreamException, GraphFileException {
    long line = xml.line();
    String latitude = xml.attribute("lat", "");
    String longitude = xml.attribute("lon", "");
    Map<String, String> properties = new LinkedHashMap<>();
    readProperties(xml, properties);
    sites.add(
        properties,
        latitude.isBlank() || longitude.isBlank()
            ? null
            : Coordinates.place(latitude, longitude, file, line),
        line);
  }

  /** GDAL puts a point's attributes among the extensions. */
  private static void readProperties(Xml xml, Map<String, String> properties)
      throws XMLStreamException, GraphFileException {
    while (xml.nextChild(true)) {
      String name = xml.name();
      if (name.equals("extensions")) {
        readProperties(xml, properties);
        continue;
      }
      String value = xml.text().strip();
      if (!value.isEmpty()) properties.putIfAbsent(name, value);
    }
  }
}
