package org.coppice.formats.qt;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coppice.formats.common.Edits;
import org.coppice.formats.splice.Spelling;
import org.coppice.formats.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Brings a .ts file into shape before it is filled, as lupdate would. */
final class QtUpdate {
  private QtUpdate() {}

  /** The existing file with the input's new messages. Those that the input lacks have vanished. */
  static QtFile merge(QtFile existing, QtFile input) throws IOException {
    String text = existing.text();
    String newline = Edits.newline(text);
    Edits edits = new Edits(text);
    Map<List<String>, QtMessage> current = new LinkedHashMap<>();
    input.messages().stream()
        .filter(message -> !message.isGone())
        .forEach(message -> current.put(message.identity(), message));
    Map<List<String>, QtMessage> added = new LinkedHashMap<>(current);
    for (QtMessage message : existing.messages()) {
      QtMessage given = current.get(message.identity());
      added.remove(message.identity());
      Optional<XmlElement> own = message.translation();
      if (own.isPresent() && given != null && !message.isTranslated() && given.isTranslated()) {
        XmlElement other = given.translation().orElseThrow();
        edits.replace(
            own.get().start(), own.get().end(), input.text().substring(other.start(), other.end()));
      } else if (own.isPresent() && message.isGone() == (given != null)) {
        own.get().setAttribute("type", given != null ? "unfinished" : "vanished", text, edits);
      }
    }
    Map<String, XmlElement> contexts = new HashMap<>();
    existing.contexts().stream()
        .filter(context -> !context.children().isEmpty())
        .forEach(context -> contexts.put(QtFile.name(context), context));
    Map<String, String> byContext =
        added.values().stream()
            .collect(
                Collectors.groupingBy(
                    QtMessage::context,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        message ->
                            input.indented(message.element()).replaceAll("\\r\\n?|\\n", newline),
                        Collectors.joining())));
    byContext.forEach(
        (name, messages) -> {
          XmlElement context = contexts.get(name);
          edits.insert(
              existing.spaceBefore((context == null ? existing.root() : context).contentEnd()),
              context != null
                  ? messages
                  : newline
                      + "<context>"
                      + newline
                      + "    <name>"
                      + Spelling.xml(name)
                      + "</name>"
                      + messages
                      + newline
                      + "</context>");
        });
    return existing.edited(edits);
  }

  /** The file without its translations, to start another language from. */
  static QtFile emptied(QtFile file, String language) throws IOException {
    Edits edits = new Edits(file.text());
    file.root().setAttribute("language", language, file.text(), edits);
    for (QtMessage message : file.messages()) {
      if (message.isGone()) {
        edits.replace(file.spaceBefore(message.element().start()), message.element().end(), "");
      } else {
        message
            .translation()
            .ifPresent(
                old ->
                    edits.replace(
                        old.start(), old.end(), "<translation type=\"unfinished\"></translation>"));
      }
    }
    return file.edited(edits);
  }

  /** The file with its language, and with a place for each form of each missing translation. */
  static QtFile withPlaces(QtFile file, @Nullable String language) throws IOException {
    String text = file.text();
    Edits edits = new Edits(text);
    String declared = file.language("language");
    if (declared == null && language != null) {
      file.root().setAttribute("language", language, text, edits);
    }
    int count = QtPlurals.categories(declared != null ? declared : language).size();
    for (QtMessage message : file.messages()) {
      if (message.isGone() || message.isTranslated() || !message.canBeTranslated()) {
        continue;
      }
      // lupdate knows the number of forms best, if it was told the language.
      int forms = declared != null && !message.forms().isEmpty() ? message.forms().size() : count;
      XmlElement place =
          message.translation().orElseGet(() -> message.element().child("source").orElseThrow());
      String space = text.substring(file.spaceBefore(place.start()), place.start());
      String content =
          message.isPlural()
              ? (space + (space.isEmpty() ? "" : "    ") + "<numerusform></numerusform>")
                      .repeat(forms)
                  + space
              : "";
      String empty = "<translation type=\"unfinished\">" + content + "</translation>";
      if (message.translation().isPresent()) {
        edits.replace(place.start(), place.end(), empty);
      } else {
        edits.insert(file.spaceBefore(message.element().contentEnd()), space + empty);
      }
    }
    return file.edited(edits);
  }
}
