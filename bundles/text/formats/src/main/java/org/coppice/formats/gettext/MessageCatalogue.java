package org.coppice.formats.gettext;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.Languages;
import org.jspecify.annotations.Nullable;

/** What PO and MO files share: the header entry. */
public final class MessageCatalogue {
  /** A catalogue seldom says what language its msgids are in. */
  public static final String USUAL_SOURCE = "en";

  static final Pattern CHARSET =
      Pattern.compile("(?i)Content-Type:[^\\n]{0,80}?charset=([\\w.:-]+)");

  private static final Pattern FORMS = Pattern.compile("nplurals\\s*=\\s*([1-9])\\b");

  private final String header;
  private final Path file;

  MessageCatalogue(Path file, String header) {
    this.file = file;
    this.header = header;
  }

  /** The normalised locale in a path such as de/LC_MESSAGES/tar.mo or po/pt_BR.po. */
  public static Optional<String> localeOf(Path file) {
    Path path = file.toAbsolutePath();
    int count = path.getNameCount();
    if (isInLocaleFolder(path)) {
      return Optional.of(
          Languages.normalize(path.getName(count - 3).toString().split("\\.", 2)[0]));
    }
    String stem = Compression.plainName(file).replaceFirst("\\.\\w+$", "");
    return stem.matches("[a-z]{2}([-_][A-Z]\\w{1,3})?(@\\w+)?") && Languages.isTag(stem)
        ? Optional.of(Languages.normalize(stem))
        : Optional.empty();
  }

  /** What the paths of one program's catalogues have in common, whatever their locale. */
  public static Path programOf(Path file) {
    Path path = file.toAbsolutePath();
    return (isInLocaleFolder(path)
            ? path.resolveSibling("../..").resolve(path.getFileName())
            : path.resolveSibling("."))
        .normalize();
  }

  private static boolean isInLocaleFolder(Path path) {
    int count = path.getNameCount();
    return count > 2 && path.getName(count - 2).toString().matches("LC_[A-Z]+");
  }

  /** The language of the translations, if the header or the path says. */
  @Nullable String language() {
    return field("Language").filter(Languages::isTag).or(() -> localeOf(file)).orElse(null);
  }

  private Optional<String> field(String name) {
    Matcher matcher = Pattern.compile("(?m)^" + name + ":[ \\t]*([\\w@-]+)").matcher(header);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** The number of plural forms, if the header says. */
  OptionalInt forms() {
    Matcher matcher = FORMS.matcher(header);
    return matcher.find()
        ? OptionalInt.of(Integer.parseInt(matcher.group(1)))
        : OptionalInt.empty();
  }

  /** The forms of its messages. {@code assumed} is its language, unless it names its own. */
  MessageForms messageForms(@Nullable String assumed) {
    String own = language();
    return new MessageForms(header, own == null ? assumed : own);
  }

  static boolean isTemplateName(Path file) {
    return Compression.plainName(file).matches("(?is).*\\.pot");
  }

  /** Whether the user wants the translations as the source. */
  boolean isReversed(CorpusSource source) {
    String language = localeOf(file).filter(own -> isWanted(source, own)).orElseGet(this::language);
    // Qt's tools name the locale C, which is no language.
    String from = field("X-Source-Language").filter(own -> !own.matches("C|POSIX")).orElse(null);
    if (from == null
        && (language == null || Languages.same(language, USUAL_SOURCE))
        && isWanted(source, USUAL_SOURCE)) {
      return language == null
          ? !Languages.same(source.sourceLanguage(), USUAL_SOURCE)
              && source.sourceLanguage() != null
          : Languages.isReversed(source, null, language);
    }
    return Languages.isReversed(source, from, language);
  }

  private static boolean isWanted(CorpusSource source, String language) {
    return Languages.same(source.sourceLanguage(), language)
        || Languages.same(source.targetLanguage(), language);
  }
}
