package org.coppice.core.layer;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.Placeables;

/** Lifts a model's texts, for training and for translation alike. Immutable and thread-safe. */
public final class TextLayer {
  /** The name of the artefact that holds a model's {@link Conventions}. */
  public static final String ARTEFACT = "text-layer";

  /** The layer of tokenised text, which only parts lines. */
  public static final TextLayer NONE = unlearned(Set.of(), TextTraits.UNKNOWN, word -> false);

  /** A word this short may be an abbreviation, whose stop is its own. */
  private static final Pattern ABBREVIATED = Pattern.compile("(?:^|[^\\p{L}])\\p{L}{1,4}\\.$");

  private final Lifter source;
  private final Lifter target;
  private final Typography typography;

  private final Supplier<Compounds> compounds;

  private TextLayer(
      Lifter source, Lifter target, Typography typography, Supplier<Compounds> compounds) {
    this.compounds = compounds;
    this.source = source;
    this.target = target;
    this.typography = typography;
  }

  /** The layer of a model. */
  public static TextLayer of(ModelView model) throws IOException {
    if (model.text().tokenized()) {
      return NONE;
    }
    if (model.find(ARTEFACT).isPresent()) {
      return of(Conventions.read(model.folder(ARTEFACT)), model.text());
    }
    Vocabulary words = model.vocabulary();
    return forUnlifted(model.text(), word -> words.id(word) != Vocabulary.NONE);
  }

  /** The layer of a model that is trained on lifted text. */
  public static TextLayer of(Conventions conventions, TextTraits text) {
    Set<Lift> all = EnumSet.allOf(Lift.class);
    Locale from = Locale.forLanguageTag(text.sourceLanguage());
    Locale to = Locale.forLanguageTag(text.targetLanguage());
    Casing casing = conventions.target.casing(to);
    return new TextLayer(
        new Lifter(all, conventions.source.casing(from), List.of(), value -> false),
        new Lifter(all, casing, List.of(), value -> false),
        new Typography(casing, conventions.typography, number -> number),
        () -> new Compounds(conventions.target, to));
  }

  /**
   * The layer of a model that was trained on text as it stood. It has learned punctuation, titles
   * and the placeholders that it {@code knows} as words, so those are left to it.
   */
  public static TextLayer forUnlifted(TextTraits text, Predicate<String> knows) {
    return unlearned(EnumSet.of(Lift.MARKUP, Lift.ALL_CAPS), text, knows);
  }

  private static TextLayer unlearned(Set<Lift> lifts, TextTraits text, Predicate<String> knows) {
    Predicate<String> spellsItself =
        value ->
            knows.test(value)
                && Placeables.in(value).stream().anyMatch(one -> one.text().equals(value));
    Locale from = Locale.forLanguageTag(text.sourceLanguage());
    Locale to = Locale.forLanguageTag(text.targetLanguage());
    return new TextLayer(
        new Lifter(lifts, Casing.guessed(from, knows), List.of(), spellsItself),
        new Lifter(lifts, Casing.guessed(to, knows), List.of(), spellsItself),
        new Typography(Casing.guessed(to, knows), Map.of(), number -> number),
        () -> Compounds.NONE);
  }

  /** The same layer, in which what these patterns match is not translated. */
  public TextLayer keeping(List<Pattern> patterns) {
    return new TextLayer(
        new Lifter(source.lifts(), source.casing(), patterns, source.spellsItself()),
        new Lifter(target.lifts(), target.casing(), patterns, target.spellsItself()),
        typography,
        compounds);
  }

  /** The same layer, which writes numbers in the target language's format. */
  public TextLayer localizingNumbers() {
    Locale to = typography.locale();
    return new TextLayer(
        source,
        target,
        new Typography(
            typography.casing(),
            typography.habits(),
            new NumberFormats(source.casing().locale, to)),
        compounds);
  }

  /** Works out how the target language forms compounds, which takes a moment. */
  public Compounds compounds() {
    return compounds.get();
  }

  /** Whether the model's training text went through this layer. */
  public boolean liftsTrainingText() {
    return source.has(Lift.ENDING);
  }

  /** Lifts a text of the source language. */
  public Message lift(String text) {
    return new Message(source.bare(text, false), source, typography);
  }

  /** A text of the source language, if it has paired tags. */
  public Optional<Tagged> tagged(String text) {
    return source.has(Lift.MARKUP) ? Tagged.of(text, typography) : Optional.empty();
  }

  /** Lifts a pair, each side as a whole. */
  public PlainPair lift(TextPair pair) {
    List<Message> sides = messages(pair);
    return new PlainPair(sides.get(0).whole(), sides.get(1).whole());
  }

  /** Lifts a pair paragraph by paragraph, if its sides have equally many, and else as a whole. */
  public List<PlainPair> paragraphs(TextPair pair) {
    List<Message> sides = messages(pair);
    List<Plain> from = sides.get(0).paragraphs();
    List<Plain> to = sides.get(1).paragraphs();
    return from.size() != to.size() || from.isEmpty()
        ? List.of(new PlainPair(sides.get(0).whole(), sides.get(1).whole()))
        : IntStream.range(0, from.size())
            .mapToObj(i -> new PlainPair(from.get(i), to.get(i)))
            .toList();
  }

  /** A pair as the model learns from it. */
  public TextPair forTraining(TextPair pair) {
    if (!liftsTrainingText()) {
      return pair;
    }
    PlainPair plain = lift(pair);
    String from = plain.source().text();
    String to = plain.target().text();
    return from.isEmpty() || to.isEmpty() ? pair : pair.withTexts(from, to);
  }

  /** A text of the target language, with no source, as the model learns from it. */
  public String forTraining(String text) {
    Lifter lifter = target.without(Lift.WORD_CASE);
    return liftsTrainingText()
        ? new Message(lifter.bare(text, false), lifter, typography).whole().text()
        : text;
  }

  List<Bare> bare(TextPair pair) {
    Bare from = source.bare(pair.source(), false);
    return List.of(from, target.bare(pair.target(), from.key().isPresent()));
  }

  /** What the source could not bring back is left in the translation, for the model to learn. */
  private List<Message> messages(TextPair pair) {
    List<Bare> sides = bare(pair);
    Message from = new Message(sides.get(0), source, typography);
    Plain whole = from.whole();
    Lifter lifter = target;
    boolean recased = whole.hasLiftedWords();
    if (whole.pattern != CasePattern.SENTENCE || !recased) {
      lifter = lifter.without(Lift.WORD_CASE);
    }
    if (!recased) {
      lifter = lifter.without(Lift.ALL_CAPS);
    }
    if (whole.ending.isEmpty() && ABBREVIATED.matcher(sides.get(1).text).find()) {
      lifter = lifter.without(Lift.ENDING);
    }
    return List.of(from, new Message(sides.get(1), lifter, typography));
  }
}
