package dev.lichen.internal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The element at which a pass through an XML file stands. Namespaces are ignored, since they are
 * what sets the strict form of a workbook apart from the usual one.
 */
final class XmlElement {
  private final XMLStreamReader reader;
  private int depth;

  interface Visitor {
    void visit(XmlElement element) throws XMLStreamException;
  }

  private XmlElement(XMLStreamReader reader) {
    this.reader = reader;
  }

  /** Visits the children of the root element of a file in an archive. */
  static void read(ZipFile zip, String path, Visitor visitor)
      throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      throw new IOException(path + " is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // Entities could name other files, or expand without limit.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader reader = factory.createXMLStreamReader(in);
      reader.nextTag();
      new XmlElement(reader).forEachChild(visitor);
    }
  }

  String name() {
    return reader.getLocalName();
  }

  /** Returns an attribute's value, which is empty if there is none. */
  String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  boolean is(String attribute, boolean value) {
    String text = attribute(attribute);
    return text.equals(Boolean.toString(value)) || text.equals(value ? "1" : "0");
  }

  /** Reads the text inside the element, and moves to its end. */
  String text() throws XMLStreamException {
    depth--;
    return reader.getElementText();
  }

  /** Visits the children, and moves to the element's end. What a visitor leaves is skipped. */
  void forEachChild(Visitor visitor) throws XMLStreamException {
    int own = depth;
    while (depth >= own) {
      int event = reader.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT && ++depth == own + 1) {
        visitor.visit(this);
      }
    }
  }

  void forEach(String name, Visitor visitor) throws XMLStreamException {
    forEachChild(
        child -> {
          if (child.name().equals(name)) {
            visitor.visit(child);
          }
        });
  }
}
