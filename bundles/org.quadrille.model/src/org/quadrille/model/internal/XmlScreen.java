package org.quadrille.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quadrille.geometry.InputException;
import org.quadrille.model.sketch.SketchPackage;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Looks a file over before EMF reads it. The format version must be known before anything else is
 * judged, and EMF would fetch a foreign namespace or schema from wherever the file says.
 */
@NonNullByDefault({})
final class XmlScreen extends DefaultHandler {
  private static final Set<String> NAMESPACES =
      Set.of(SketchPackage.eNS_URI, XMIResource.XMI_URI, XMLResource.XSI_URI);
  private static final Set<String> LINKS =
      Set.of("href", "schemaLocation", "noNamespaceSchemaLocation");

  private Locator locator;
  private boolean inside;
  private String foreign;

  private XmlScreen() {}

  /** Throws {@link InputException} unless this is a self-contained document of a known version. */
  static void check(byte[] bytes) throws IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(bytes), new XmlScreen());
    } catch (SAXParseException e) {
      throw Documents.damaged("line " + Math.max(1, e.getLineNumber()), e.getMessage());
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    if (!NAMESPACES.contains(uri)) {
      foreign = uri;
    }
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (!inside) {
      if (!uri.equals(SketchPackage.eNS_URI) || !name.equals("Document")) {
        throw new InputException("this is not a Quadrille document: it starts with <" + name + ">");
      }
      checkVersion(attributes.getValue("formatVersion"));
      inside = true;
    }
    if (foreign != null) {
      throw new SAXParseException("the namespace '" + foreign + "' is unknown", locator);
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      if (isLink(attributes.getLocalName(i), attributes.getValue(i))) {
        throw new SAXParseException("a document cannot refer to another file", locator);
      }
    }
  }

  private static boolean isLink(String attribute, String value) {
    return LINKS.contains(attribute) || !attribute.equals("value") && value.contains("#");
  }

  private void checkVersion(String version) throws SAXException {
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw new SAXParseException("formatVersion is missing or is not a version", locator);
    }
    if (Integer.parseInt(version) > Documents.FORMAT_VERSION) {
      throw new InputException(
          "a newer Quadrille saved this document in format version "
              + version
              + "; this release reads up to version "
              + Documents.FORMAT_VERSION);
    }
  }
}
