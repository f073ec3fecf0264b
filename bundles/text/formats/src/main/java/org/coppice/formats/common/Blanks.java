package org.coppice.formats.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Usage;
import org.coppice.api.text.Document;
import org.coppice.core.plural.IcuMessage;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/** The texts of a document that await translation. Each keeps the white space at its ends. */
public final class Blanks {
  private static final Pattern INLINE_CODE = Pattern.compile("</?[gx]\\d+/?>");

  private final Path file;
  private final Progress progress;
  private final List<String> texts = new ArrayList<>();

  private final List<Usage> usages = new ArrayList<>();

  /** The indices of each entry's texts. */
  private final List<List<Integer>> entries = new ArrayList<>();

  private final Set<Integer> refused = new HashSet<>();
  private int kept;
  private int passed;
  private int obsolete;

  /** None yet. */
  public Blanks(Path file, Progress progress) {
    this.file = file;
    this.progress = progress;
  }

  /** Adds an entry of one text, and returns its index. */
  public int add(String text) {
    return add(List.of(text));
  }

  /** Adds an entry of one text with its usage, and returns its index. */
  public int add(String text, Usage usage) {
    return add(List.of(text), List.of(usage));
  }

  /** Adds an entry with a text for each form, and returns the index of the first. */
  public int add(List<String> forms) {
    return add(forms, Collections.nCopies(forms.size(), Usage.NONE));
  }

  /** Adds an entry with a text and a usage for each form, and returns the index of the first. */
  public int add(List<String> forms, List<Usage> formUsages) {
    usages.addAll(formUsages);
    int first = texts.size();
    texts.addAll(forms);
    entries.add(IntStream.range(first, texts.size()).boxed().toList());
    return first;
  }

  /** Counts an entry that has a translation. */
  public void countKept() {
    kept++;
  }

  /** Counts an entry that only a person can fill. */
  public void countPassed() {
    passed++;
  }

  /** Counts translations whose source is gone. */
  public void countObsolete(int count) {
    obsolete += count;
  }

  /** The indices of each entry's texts. */
  public List<List<Integer>> entries() {
    return List.copyOf(entries);
  }

  /** The counts, once the document has been written. */
  public Document.Summary summary() {
    List<List<Integer>> filled =
        entries.stream().filter(entry -> entry.stream().noneMatch(refused::contains)).toList();
    return new Document.Summary(kept, filled, passed + entries.size() - filled.size(), obsolete);
  }

  /** What the translator is given. */
  public List<String> sources() {
    return texts.stream().map(Tally::clean).toList();
  }

  /** The usage of each of the {@link #sources}. */
  public List<Usage> usages() {
    return List.copyOf(usages);
  }

  /**
   * A text's translation, unless that is empty or has broken a placeholder or a tag. One that is
   * too wide gets a warning.
   */
  public Optional<String> filled(int index, List<String> translations) {
    String text = texts.get(index);
    String source = Tally.clean(text);
    String translation = WhiteSpace.strip(translations.get(index));
    refused.remove(index);
    if (translation.isEmpty() && !source.isEmpty()) {
      refused.add(index);
      return Optional.empty();
    }
    if (translation.isEmpty() != source.isEmpty() || !keepsCode(source, translation)) {
      refuse(index);
      return Optional.empty();
    }
    checkWidth(source, translation, usages.get(index).width());
    return Optional.of(
        text.substring(0, WhiteSpace.contentStart(text))
            + translation
            + text.substring(WhiteSpace.contentEnd(text)));
  }

  private static boolean keepsCode(String source, String translation) {
    return IcuMessage.of(source)
        .map(message -> message.isKeptBy(translation))
        .orElseGet(() -> Fidelity.toCodeIn(source).isKeptBy(translation));
  }

  private void checkWidth(String source, String translation, int width) {
    String shown = INLINE_CODE.matcher(translation).replaceAll("");
    int length = shown.codePointCount(0, shown.length());
    if (width > 0 && length > width) {
      progress.warn(
          "%s: the translation of '%.60s' has %d characters, but there is room for %d; shorten it"
              .formatted(file, WhiteSpace.collapse(source), length, width));
    }
  }

  /** Warns that a text stays untranslated. */
  public void refuse(int index) {
    refused.add(index);
    String text = WhiteSpace.collapse(texts.get(index));
    progress.warn(
        "%s: '%.60s' is left untranslated, as the translation broke a placeholder or tag"
            .formatted(file, text));
  }

  /** Warns if the file is meant for another language than the translator's. */
  public void checkLanguage(@Nullable String declared, @Nullable String translator) {
    if (declared != null && translator != null && !Languages.same(declared, translator)) {
      progress.warn(file + " is for " + declared + ", but the model translates into " + translator);
    }
  }
}
