package org.coppice.formats.xml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.Tokens;
import org.coppice.formats.common.Edits;

/** Changes elements where they stand in a file's text. */
record Markup(String text, Edits edits) {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

  Markup(String text) {
    this(text, new Edits(text));
  }

  void setAttribute(Element element, String name, String value) {
    String quoted = '"' + value + '"';
    int at = (int) element.start + 1 + element.qualify(element.name).length();
    Matcher attribute = ATTRIBUTE.matcher(text);
    for (; attribute.region(at, (int) element.contentStart).lookingAt(); at = attribute.end()) {
      if (attribute.group(1).equals(name)) {
        edits.replace(attribute.start(2), attribute.end(2), quoted);
        return;
      }
    }
    edits.insert(at, " " + name + "=" + quoted);
  }

  void setContent(Element element, String xml) {
    if (element.isEmptyTag()) {
      String closing = "</" + element.qualify(element.name) + ">";
      edits.replace((int) element.end - "/>".length(), (int) element.end, ">" + xml + closing);
    } else {
      edits.replace((int) element.contentStart, (int) element.contentEnd, xml);
    }
  }

  /** Adds XML after an element, with the same indentation. */
  void addAfter(Element element, String xml) {
    edits.insert((int) element.end, indentation(element) + xml);
  }

  /** Adds XML before an element, with the same indentation. */
  void addBefore(Element element, String xml) {
    edits.insert((int) element.start - indentation(element).length(), indentation(element) + xml);
  }

  void replace(Element element, String xml) {
    edits.replace((int) element.start, (int) element.end, xml);
  }

  /** Removes an element with the white space before it. */
  void remove(Element element) {
    edits.replace((int) element.start - indentation(element).length(), (int) element.end, "");
  }

  /** An element with its tags, which holds all the changes. */
  String whole(Element element) {
    return edits.apply((int) element.start, (int) element.end);
  }

  private String indentation(Element element) {
    int indent = (int) element.start;
    while (indent > 0 && Tokens.isSeparator(text.charAt(indent - 1))) {
      indent--;
    }
    return text.substring(indent, (int) element.start);
  }

  /** An element's content, which holds all the changes. */
  String content(Element element) {
    return edits.apply((int) element.contentStart, (int) element.contentEnd);
  }
}
