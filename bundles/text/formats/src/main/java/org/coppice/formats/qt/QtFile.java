package org.coppice.formats.qt;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.formats.common.Edits;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A .ts file that has been read. */
record QtFile(
    SourceText source, XmlElement root, List<XmlElement> contexts, List<QtMessage> messages) {
  static QtFile read(Path file, @Nullable Charset named, Progress progress) throws IOException {
    return parse(
        SourceText.read(XmlElement.open(file, named, progress), SourceText.NUMERIC), progress);
  }

  static QtFile parse(SourceText source, Progress progress) throws IOException {
    List<XmlElement> units =
        XmlElement.units(source.file(), source.text(), "TS", Set.of("context"), progress);
    List<XmlElement> contexts =
        units.stream().filter(unit -> unit.name().equals("context")).toList();
    List<QtMessage> messages = new ArrayList<>();
    for (XmlElement context : contexts) {
      String name = name(context);
      context.children().stream()
          .filter(child -> child.name().equals("message"))
          .forEach(message -> messages.add(new QtMessage(name, message)));
    }
    return new QtFile(source, units.get(0).root(), contexts, messages);
  }

  static String name(XmlElement context) {
    return context.child("name").map(XmlElement::text).orElse("");
  }

  String text() {
    return source.text();
  }

  /** The language that the root's attribute names. */
  @Nullable String language(String attribute) {
    return root.attribute(attribute).isEmpty() ? null : root.attribute(attribute);
  }

  /** An element's characters, with the white space before it. */
  String indented(XmlElement element) {
    return text().substring(spaceBefore(element.start()), element.end());
  }

  int spaceBefore(int position) {
    int at = position;
    while (at > 0 && text().charAt(at - 1) <= ' ') {
      at--;
    }
    return at;
  }

  QtFile edited(Edits edits) throws IOException {
    String changed = edits.apply();
    return changed.equals(text()) ? this : parse(source.with(changed), Progress.SILENT);
  }
}
