package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.TextCodec;

/** Translates through a layer with a dictionary, in the same order of words or in reverse. */
record WordForWord(TextLayer layer, boolean reverses) implements TextCodec {
  private static final Pattern TOKEN =
      Pattern.compile("%[sd]|&\\w+;|[\\p{L}\\p{M}\\d]+(?:[.,]\\d+)*|\\H");
  private static final Map<String, String> WORDS =
      Map.of(
          "open",
          "öffne",
          "the",
          "die",
          "file",
          "Datei",
          "save",
          "sichere",
          "folder",
          "Mappe",
          "new",
          "neue",
          "list",
          "Liste",
          "to",
          "nach",
          "write",
          "schreibe",
          "please",
          "");

  static final TextTraits ENGLISH_GERMAN = new TextTraits("en", "de", false, false);

  /** A layer that has learned from pairs, each a source, a bar and its translation. */
  static TextLayer learned(String... pairs) {
    String words = "so please open the new file, save the folder and write the user name to list";
    List<TextPair> corpus =
        new ArrayList<>(List.of(new TextPair(words, "so öffne die neue Datei")));
    Stream.of(pairs)
        .map(pair -> pair.split("\\|"))
        .forEach(p -> corpus.add(new TextPair(p[0], p[1])));
    return TextLayer.of(
        Conventions.learn(corpus, corpus.size(), ENGLISH_GERMAN, Progress.SILENT), ENGLISH_GERMAN);
  }

  List<Plain> sentences(Message message) {
    return message.paragraphs().stream()
        .flatMap(one -> message.sentences(one, this).stream())
        .toList();
  }

  Message.Restored restored(String text) {
    Message message = layer.lift(text);
    return message.restore(
        sentences(message).stream().map(this::wording).toList(), this, Lexicon.NONE);
  }

  String translate(String text) {
    return restored(text).text();
  }

  private Wording wording(Plain sentence) {
    List<String> source = tokenize(sentence.text());
    List<String> target = new ArrayList<>();
    IntStream.Builder links = IntStream.builder();
    for (int i = 0; i < source.size(); i++) {
      int at = reverses ? source.size() - 1 - i : i;
      String word = WORDS.getOrDefault(source.get(at).toLowerCase(Locale.ROOT), source.get(at));
      if (!word.isEmpty()) {
        links.add(Links.pack(at, target.size()));
        target.add(word);
      }
    }
    return new Wording(
        sentence,
        detokenize(target, sentence.text()),
        source,
        target,
        Links.of(links.build().toArray()));
  }

  @Override
  public List<String> tokenize(String line) {
    return TOKEN.matcher(line).results().map(MatchResult::group).toList();
  }

  @Override
  public String detokenize(List<String> tokens, String source) {
    String text = String.join(" ", tokens).replaceAll(" ([,?)])", "$1").replace("( ", "(");
    return source.matches("\\p{Lu}.*") && !text.isEmpty()
        ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)
        : text;
  }

  @Override
  public List<String> sentences(String paragraph) {
    return List.of(paragraph.split("(?<=[.?] )"));
  }
}
