package org.coppice.formats.resource;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.plural.PluralCategories;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.xml.XmlElement;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Android's strings, string arrays and plurals. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=android")
public final class AndroidFormat extends ResourceFormat {
  private static final String ROOT = "resources";
  private static final Set<String> RESOURCES =
      Set.of(
          "string",
          "plurals",
          "string-array",
          "array",
          "integer-array",
          "item",
          "color",
          "dimen",
          "bool",
          "integer",
          "fraction",
          "drawable",
          "style",
          "attr",
          "declare-styleable");
  private static final Pattern NAMESPACE =
      Pattern.compile("\\sxmlns:([\\w.-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
  private static final Pattern ENTITY =
      Pattern.compile("<!ENTITY\\s++([\\w.-]++)\\s++(\"[^\"]*+\"|'[^']*+')\\s*+>");

  /** The format. */
  public AndroidFormat() {
    super(FileKind.ANDROID);
  }

  @Override
  SourceText load(Path file, @Nullable Charset named, Progress progress) throws IOException {
    return SourceText.read(XmlElement.open(file, named, progress), SourceText.BACKSLASH);
  }

  @Override
  boolean isOverlay(Path output) {
    return String.valueOf(output.toAbsolutePath().normalize().resolveSibling("").getFileName())
        .startsWith("values-");
  }

  @Override
  Resource parse(SourceText source, Progress progress) throws IOException {
    List<XmlElement> units =
        XmlElement.units(source.file(), source.text(), ROOT, RESOURCES, progress);
    XmlElement resources = units.get(0).root();
    Entry root = new Entry("", 0);
    root.kind = Entry.Kind.MAP;
    root.end = source.text().length();
    for (XmlElement unit : units) {
      if (!unit.name().equals(ROOT)) {
        root.children.add(
            resource(unit, source.text(), isTranslatable(resources) && isTranslatable(unit)));
      }
    }
    return new Resource(
        source,
        root,
        resources.contentEnd() < resources.end() ? resources.contentEnd() : -1,
        "<!-- " + Resource.MACHINE + " -->");
  }

  private static boolean isTranslatable(XmlElement element) {
    return !element.attribute("translatable").equals("false");
  }

  private static Entry resource(XmlElement unit, String text, boolean translatable) {
    String type =
        unit.name().equals("item")
            ? unit.attribute("type")
            : unit.name().replace("string-array", "array");
    String product = unit.attribute("product").replaceFirst("^default$", "");
    String key =
        (type.equals("string") ? "" : type + "/")
            + unit.attribute("name")
            + (product.isEmpty() ? "" : "/" + product);
    Entry entry = entry(key, unit, text, translatable && type.equals("string"));
    if (translatable && (type.equals("plurals") || type.equals("array"))) {
      boolean plural = type.equals("plurals");
      entry.kind = plural ? Entry.Kind.MAP : Entry.Kind.LIST;
      boolean complete =
          unit.children().stream()
              .anyMatch(item -> item.attribute("quantity").equals(PluralCategories.OTHER));
      for (XmlElement item : unit.children()) {
        Entry child =
            entry(
                plural ? item.attribute("quantity") : Integer.toString(entry.children.size()),
                item,
                text,
                isTranslatable(item));
        Matcher quantity =
            Pattern.compile("quantity\\s*=\\s*[\"'](\\w+)[\"']")
                .matcher(text)
                .region(item.start(), item.contentStart());
        if (complete
            && plural
            && !child.text().isBlank()
            && quantity.find()
            && PluralCategories.ALL.contains(child.key)) {
          child.nameEnd = quantity.end(1);
          PluralKeys.setForm(child, "", child.key);
        }
        entry.children.add(child);
      }
    }
    return entry;
  }

  private static Entry entry(String key, XmlElement element, String text, boolean isString) {
    Entry entry = new Entry(key, element.start());
    entry.end = element.end();
    if (isString && !element.text().strip().matches("(?s)[@?](\\*?[\\w.]+:)?[\\w/.]+")) {
      entry.setString(AndroidString.read(element, text));
    }
    return entry;
  }

  @Override
  String declare(String result, String source) {
    String text = result;
    for (MatchResult namespace : NAMESPACE.matcher(source).results().toList()) {
      String prefix = namespace.group(1);
      if (Pattern.compile("[<\\s]" + Pattern.quote(prefix) + ":\\w").matcher(text).find()
          && !text.contains("xmlns:" + prefix)) {
        text =
            text.replaceFirst(
                "<" + ROOT + "(?=[\\s>])",
                "$0" + Matcher.quoteReplacement(" " + namespace.group().strip()));
      }
    }
    String newline = Edits.newline(text);
    for (MatchResult entity : ENTITY.matcher(source).results().toList()) {
      String name = entity.group(1);
      if (text.contains("&" + name + ";")
          && ENTITY.matcher(text).results().noneMatch(own -> own.group(1).equals(name))) {
        text =
            text.contains("<!DOCTYPE")
                ? text
                : text.replaceFirst(
                    "<" + ROOT + "[\\s>]",
                    "<!DOCTYPE " + ROOT + " [" + newline + "]>" + newline + "$0");
        text =
            text.replaceFirst(
                "<!DOCTYPE[^\\[>]*\\[",
                "$0" + Matcher.quoteReplacement(newline + "  " + entity.group()));
      }
    }
    return text;
  }
}
