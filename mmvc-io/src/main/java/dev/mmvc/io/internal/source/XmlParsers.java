package dev.mmvc.io.internal.source;

import javax.xml.stream.XMLInputFactory;

/** The JDK's XML parser, set never to expand or fetch an entity. */
public final class XmlParsers {
  private XmlParsers() {}

  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count each &amp; against these limits, and no other entity can occur.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory;
  }
}
