package org.coppice.formats.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Streams an XML file as one small tree for each unit. No DTD is read and nothing is fetched. Only
 * entities that the file itself declares as short, plain text are expanded.
 */
final class XmlScanner {
  static final int MAX_DEPTH = 200;

  private static final Pattern ENCODING =
      Pattern.compile("\\A\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");
  private static final Pattern PLAIN_ENTITY =
      Pattern.compile("<!ENTITY\\s+([\\w.-]+)\\s+([\"'])([^&%<\"']{0,200})\\2");

  private final TextFile file;
  private final String rootName;
  private final Set<String> unitNames;
  private final Map<String, String> entities = new HashMap<>();
  private @Nullable Element current;
  private @Nullable Element unit;
  private long unitSize;
  private int skipped;

  private XmlScanner(TextFile file, String rootName, Set<String> unitNames) {
    this.file = file;
    this.rootName = rootName;
    this.unitNames = unitNames;
  }

  static TextFile open(CorpusSource source, Progress progress) throws IOException {
    return TextFile.of(source.path(), source.encoding(), ENCODING, progress);
  }

  /** Passes on each element that has one of the names, once it has ended. */
  static void scan(TextFile file, String rootName, Set<String> unitNames, Consumer<Element> units)
      throws IOException {
    try (Reader reader = file.reader()) {
      new XmlScanner(file, rootName, unitNames).scan(new PushbackReader(reader), units);
    }
  }

  private void scan(PushbackReader reader, Consumer<Element> units) throws IOException {
    XMLStreamReader2 xml = null;
    try {
      skipLeadingSpace(reader);
      xml = (XMLStreamReader2) factory().createXMLStreamReader(reader);
      while (xml.hasNext()) {
        step(xml, units);
      }
    } catch (CharacterCodingException e) {
      throw file.explain(e);
    } catch (XMLStreamException e) {
      if (e.getCause() instanceof IOException failure) {
        throw file.explain(failure);
      }
      String cause =
          String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceFirst("\\.$", "");
      throw CoppiceException.at(
          file.path(),
          e.getLocation() != null ? e.getLocation().getLineNumber() : line(xml),
          "this is not well-formed XML (" + cause + "); mend it or export it again");
    }
  }

  /** A blank line before the XML declaration is an error that does no harm. */
  private void skipLeadingSpace(PushbackReader reader) throws IOException {
    int c = reader.read();
    for (; c >= 0 && Tokens.isSeparator((char) c); c = reader.read()) {
      skipped++;
    }
    if (c >= 0) {
      reader.unread(c);
    }
  }

  private static int line(@Nullable XMLStreamReader2 xml) {
    return xml == null ? 1 : xml.getLocation().getLineNumber();
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_ALLOW_XML11_ESCAPED_CHARS_IN_XML10, true);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, TextFile.MAX_WHOLE);
    return factory;
  }

  private void step(XMLStreamReader2 xml, Consumer<Element> units) throws XMLStreamException {
    switch (xml.next()) {
      case XMLStreamConstants.START_ELEMENT -> open(xml);
      case XMLStreamConstants.END_ELEMENT -> close(xml, units);
      case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
        if (unit != null) {
          add(xml, new Node.Text(xml.getText()), xml.getTextLength());
        }
      }
      case XMLStreamConstants.ENTITY_REFERENCE -> {
        String text = entities.get(xml.getLocalName());
        Node node =
            text == null ? new Node.Entity('&' + xml.getLocalName() + ';') : new Node.Text(text);
        add(xml, node, node.text().length() + 1);
      }
      case XMLStreamConstants.DTD ->
          PLAIN_ENTITY
              .matcher(String.valueOf(xml.getText()))
              .results()
              .forEach(entity -> entities.putIfAbsent(entity.group(1), entity.group(3)));
      default -> {}
    }
  }

  private void open(XMLStreamReader2 xml) throws XMLStreamException {
    String name = xml.getLocalName();
    if (current == null && !name.equals(rootName)) {
      throw CoppiceException.at(
          file.path(),
          line(xml),
          "expected <" + rootName + ">, not <" + name + ">; check the file's kind");
    }
    Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String prefix = xml.getAttributePrefix(i);
      String local = xml.getAttributeLocalName(i);
      attributes.put(prefix.isEmpty() ? local : prefix + ':' + local, xml.getAttributeValue(i));
    }
    long start = skipped + xml.getLocationInfo().getStartingCharOffset();
    long end = skipped + xml.getLocationInfo().getEndingCharOffset();
    Element element = new Element(xml.getPrefix(), name, attributes, current, start, end);
    add(xml, element, end - start);
    if (unit == null && unitNames.contains(name)) {
      unit = element;
      unitSize = 0;
    }
    current = element;
  }

  private void add(XMLStreamReader2 xml, Node node, long size) {
    if (unit != null && current != null) {
      current.children.add(node);
      unitSize += size;
      if (unitSize > LineReader.MAX_LINE) {
        throw CoppiceException.at(
            file.path(),
            line(xml),
            "the unit has over " + LineReader.MAX_LINE + " characters; split it");
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // The unit is one element, not any that is like it.
  private void close(XMLStreamReader2 xml, Consumer<Element> units) throws XMLStreamException {
    Element element = Objects.requireNonNull(current);
    element.end = skipped + xml.getLocationInfo().getEndingCharOffset();
    element.contentEnd =
        Math.max(element.contentStart, skipped + xml.getLocationInfo().getStartingCharOffset());
    current = element.parent;
    if (element == unit) {
      unit = null;
      units.accept(element);
    }
  }
}
