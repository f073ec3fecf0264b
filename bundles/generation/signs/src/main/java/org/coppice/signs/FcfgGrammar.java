package org.coppice.signs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Parses;
import org.coppice.api.generation.SignGrammar;
import org.coppice.core.generation.RuleCoverage;
import org.coppice.core.io.LineReader;
import org.coppice.signs.bag.BagNotation;
import org.coppice.signs.bag.Lexicon;
import org.coppice.signs.bag.PendingBags;
import org.coppice.signs.grammar.Capitals;
import org.coppice.signs.grammar.CompiledGrammar;
import org.coppice.signs.grammar.Production;
import org.coppice.signs.notation.Cursor;
import org.coppice.signs.parse.ChartParser;
import org.jspecify.annotations.Nullable;

/** A grammar with its parser and its lexicon for generation. */
final class FcfgGrammar implements SignGrammar, RuleCoverage {
  private final CompiledGrammar grammar;
  private final ChartParser parser;
  private final Lexicon lexicon;

  FcfgGrammar(CompiledGrammar grammar) {
    this.grammar = grammar;
    this.parser = new ChartParser(grammar);
    this.lexicon = new Lexicon(grammar);
  }

  @Override
  public Parses parse(String line, boolean tokenized) {
    return parser.parse(line, tokenized);
  }

  @Override
  public Bag bag(List<BagWord> words, Bracketing start) {
    return lexicon.bag(words, start);
  }

  @Override
  public Optional<String> check(BagWord word) {
    return lexicon.check(word);
  }

  @Override
  public Iterator<PendingBag> bags(InputStream in, String name, @Nullable Charset encoding)
      throws IOException {
    LineReader lines = LineReader.of(in, name, encoding);
    return PendingBags.from(
        () -> Optional.ofNullable(lines.next()).map(text -> bag(text, name, lines.lineNumber())));
  }

  private PendingBag bag(String text, String name, long line) {
    return PendingBags.at(line, () -> BagNotation.read(new Cursor(text, name, line), lexicon));
  }

  @Override
  public String spell(List<String> words, boolean tokenized) {
    return String.join(tokenized || grammar.spaced() ? " " : "", grammar.joins().join(words));
  }

  @Override
  public String spellLike(List<String> words, Parses source) {
    String text = source.capitalized() ? Capitals.raise(spell(words, false)) : spell(words, false);
    String stop = source.stop();
    return text + (grammar.spaced() ? stop : stop.replace('.', '。').replace('!', '！'));
  }

  @Override
  public List<String> rules() {
    return grammar.parsingProductions().stream()
        .filter(rule -> rule.name() == null)
        .map(Production::origin)
        .toList();
  }

  @Override
  public Set<String> rulesIn(Parses parses) {
    return ChartParser.rulesIn(parses);
  }

  @Override
  public Map<String, Long> counts() {
    long entries = grammar.productions().stream().filter(entry -> entry.name() != null).count();
    return new TreeMap<>(
        Map.of("entries", entries, "rules", grammar.productions().size() - entries));
  }
}
