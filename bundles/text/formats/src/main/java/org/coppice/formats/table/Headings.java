package org.coppice.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.Languages;

/** What the cells of a header row may say. */
final class Headings {
  private static final Pattern SOURCE =
      Pattern.compile(
          "(source|src|original|msgid|quelle|quelltext|ausgangstext)( ?(text|term|sentence|segment|string))?");
  private static final Pattern TARGET =
      Pattern.compile(
          "(target|tgt|trg|translation|translated|msgstr|ziel|zieltext|übersetzung|traduction|traducción)( ?(text|term|sentence|segment|string))?");
  private static final Pattern NAME_OF_TEXT = Pattern.compile("text|term|sentence|segment|string");
  private static final Pattern ASIDE =
      Pattern.compile(
          "id|key|no|nr|#|index|(note|comment|remark)s?|context|location|status|date|author|domain|score");

  private final Map<String, String> languageNames = new HashMap<>();
  private final CorpusSource source;

  /** Languages may be named in English, or in either language of the corpus. */
  Headings(CorpusSource source) {
    this.source = source;
    Set<Locale> spoken = new LinkedHashSet<>(List.of(Locale.ENGLISH));
    for (String tag : Arrays.asList(source.sourceLanguage(), source.targetLanguage())) {
      spoken.add(tag == null ? Locale.GERMAN : Locale.forLanguageTag(Languages.normalize(tag)));
    }
    for (Locale in : spoken) {
      for (String code : Locale.getISOLanguages()) {
        languageNames.putIfAbsent(
            plain(Locale.forLanguageTag(code).getDisplayLanguage(in)), Languages.normalize(code));
      }
    }
  }

  private static String plain(String cell) {
    return WhiteSpace.collapse(cell.toLowerCase(Locale.ROOT).replaceAll("[_()\\[\\]:]", " "));
  }

  /** The normalised tag in a heading such as "de-AT", "German", "Deutsch (de)" or "text_de". */
  Optional<String> language(String cell) {
    if (isTag(cell)) {
      return Optional.of(Languages.normalize(cell));
    }
    List<String> tags = new ArrayList<>();
    for (String word : plain(cell).split(" ", 4)) {
      String tag = isTag(word) ? Languages.normalize(word) : languageNames.get(word);
      if (!tags.isEmpty()
          && !Languages.same(tags.get(0), tag)
          && word.length() <= 3
          && cell.endsWith(")")) {
        tags.add(tags.get(0) + "-" + word);
      } else if (tag != null) {
        tags.add(tag);
      } else if (!isSource(word) && !isTarget(word) && !NAME_OF_TEXT.matcher(word).matches()) {
        return Optional.empty();
      }
    }
    return tags.stream().allMatch(tag -> Languages.same(tag, tags.get(0)))
        ? tags.stream().max(Comparator.comparingInt(String::length))
        : Optional.empty();
  }

  /** Three letters make too many real words ("cat", "run") to pass for a tag unasked. */
  private boolean isTag(String word) {
    boolean asked =
        Languages.same(word, source.sourceLanguage())
            || Languages.same(word, source.targetLanguage());
    return !word.contains(" ")
        && !word.matches("(?i).*_(text|term|sentence)")
        && (asked || (Languages.isTag(word) && !word.matches("(?i)id|\\w{3}(\\W.*)?")));
  }

  static boolean isSource(String cell) {
    return SOURCE.matcher(plain(cell)).matches() || NAME_OF_TEXT.matcher(plain(cell)).matches();
  }

  static boolean isTarget(String cell) {
    return TARGET.matcher(plain(cell)).matches();
  }

  /** Whether a heading names something other than the text. */
  static boolean isAside(String cell) {
    return ASIDE.matcher(plain(cell)).matches();
  }
}
