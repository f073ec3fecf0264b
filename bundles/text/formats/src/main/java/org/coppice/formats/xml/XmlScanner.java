package org.coppice.formats.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.Deque;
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
import org.coppice.core.io.LineReader;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Streams an XML file as one small tree for each unit. No DTD is read and nothing is fetched. Only
 * entities that the file itself declares as short, plain text are expanded. After a malformed unit,
 * a new parser goes on behind it.
 */
final class XmlScanner {
  static final int MAX_DEPTH = 200;

  private static final Pattern CONTENT = Pattern.compile("(?=\\S)");
  private static final Pattern PLAIN_ENTITY =
      Pattern.compile("<!ENTITY\\s+([\\w.-]+)\\s+([\"'])([^&%<\"']{0,200})\\2");

  private final TextFile file;
  private final String rootName;
  private final Set<String> unitNames;
  private final Map<String, String> entities = new HashMap<>();
  private @Nullable Element current;
  private @Nullable Element unit;
  private long unitSize;

  /** The start tags of the open elements outside units, with only their namespaces. */
  private final Deque<String> startTags = new ArrayDeque<>();

  /** What makes the parser's offsets and lines those of the file. */
  private long skipped;

  private long skippedLines;

  /** Where the last event ended. */
  private long position;

  /** How many of a new parser's first elements only repeat those that are open. */
  private int repeated;

  private XmlScanner(TextFile file, String rootName, Set<String> unitNames) {
    this.file = file;
    this.rootName = rootName;
    this.unitNames = unitNames;
  }

  /** Passes on each element that has one of the names, once it has ended. */
  static void scan(XmlInput input, String rootName, Set<String> unitNames, Consumer<Element> units)
      throws IOException {
    try (MendingReader mended = new MendingReader(input.reader())) {
      new XmlScanner(input.file(), rootName, unitNames).scan(mended, units, input.faults());
      mended.report(input.file().path(), input.progress());
    } catch (CharacterCodingException e) {
      throw input.file().explain(e);
    }
  }

  private void scan(Reader characters, Consumer<Element> units, Consumer<CoppiceException> faults)
      throws IOException {
    ResumableReader reader = new ResumableReader(characters);
    reader.resume(0, CONTENT, ""); // A blank line before the declaration does no harm.
    skipped = reader.offset();
    skippedLines = reader.resumedLine() - 1;
    for (CoppiceException fault = parse(reader, units);
        fault != null;
        fault = parse(reader, units)) {
      if (!skipUnit(reader)) {
        throw fault;
      }
      faults.accept(fault);
    }
  }

  /** Parses to the end of the file, or to the fault that it returns. */
  private @Nullable CoppiceException parse(ResumableReader reader, Consumer<Element> units)
      throws IOException {
    XMLStreamReader2 xml = null;
    try {
      xml = (XMLStreamReader2) factory().createXMLStreamReader(reader);
      for (; repeated > 0; repeated--) {
        xml.next();
      }
      while (xml.hasNext()) {
        step(xml, units);
        if (unit == null) {
          position = skipped + xml.getLocationInfo().getEndingCharOffset();
          reader.release(position);
        }
      }
      return null;
    } catch (XMLStreamException e) {
      if (e.getCause() instanceof IOException failure) {
        throw file.explain(failure);
      }
      String cause =
          String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceFirst("\\.$", "");
      return CoppiceException.at(
          file.path(),
          e.getLocation() != null ? skippedLines + e.getLocation().getLineNumber() : line(xml),
          "this is not well-formed XML (" + cause + "); mend it or export it again");
    }
  }

  /** Moves behind the unit that holds a fault, if one does and the file goes on. */
  private boolean skipUnit(ResumableReader reader) throws IOException {
    String name = "(?:[\\w.-]+:)?(?:" + String.join("|", unitNames) + ")";
    String start = "<" + name + "[\\s>]";
    if (startTags.isEmpty()
        || (unit == null && !reader.matches(position, Pattern.compile(start)))) {
      return false;
    }
    String reopened = String.join("", startTags);
    if (!reader.resume(
        position + 1, Pattern.compile("</" + name + "\\s*>|(?=" + start + ")"), reopened)) {
      return false;
    }
    current = unit == null ? current : unit.parent;
    unit = null;
    repeated = startTags.size();
    position = reader.offset();
    skipped = position - reopened.length();
    skippedLines = reader.resumedLine() - 1;
    return true;
  }

  private long line(@Nullable XMLStreamReader2 xml) {
    return skippedLines + (xml == null ? 1 : xml.getLocation().getLineNumber());
  }

  private static String startTag(XMLStreamReader2 xml) {
    StringBuilder tag = new StringBuilder("<").append(xml.getPrefixedName());
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      String prefix = xml.getNamespacePrefix(i);
      if (prefix != null && !prefix.isEmpty()) {
        tag.append(" xmlns:").append(prefix).append("='").append(prefix).append('\'');
      }
    }
    return tag.append('>').toString();
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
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
    } else if (unit == null) {
      startTags.addLast(startTag(xml));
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
    if (unit == null) {
      startTags.removeLast();
    } else if (element == unit) {
      unit = null;
      units.accept(element);
    }
  }
}
