package org.coppice.shell.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coppice.api.Settings;
import org.coppice.api.command.Invocation;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Tokenizer;
import org.coppice.core.text.Corpora;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A corpus for a command that works on word ids without a model. */
public final class BitextOptions {
  @Mixin private final CorpusOptions corpus = new CorpusOptions();
  @Mixin private final TokenizedOption tokenized = new TokenizedOption();
  @Mixin private final EncodingOption encoding = new EncodingOption();

  /** Reads, tokenises and numbers every pair, empty ones included. */
  public Bitext read(Invocation call) throws IOException {
    List<CorpusSource> corpora = corpus.sources(encoding);
    List<String> sources = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    Corpora.readAll(
        call.services(),
        corpora,
        pair -> {
          sources.add(pair.source());
          targets.add(pair.target());
        },
        call.work().progress());
    WordList words = new WordList();
    return new Bitext(
        words,
        number(call, sources, corpora.get(0).sourceLanguage(), words),
        number(call, targets, corpora.get(0).targetLanguage(), words));
  }

  private Sentences number(
      Invocation call, List<String> lines, @Nullable String language, WordList words)
      throws IOException {
    Function<String, List<String>> split = Tokens::split;
    if (!tokenized.isSet()) {
      Tokenizer tokenizer = call.service(Tokenizer.class, "unicode");
      Path folder = Files.createTempDirectory(call.work().scratch(), "tokenizer");
      tokenizer.train(
          lines, language == null ? "und" : language, folder, Settings.NONE, call.work());
      split = tokenizer.open(folder)::tokenize;
    }
    return Sentences.of(lines.stream().map(split).map(words::addAll).toList());
  }

  /** Refuses an output that would replace the corpus or another translator's file. */
  public void protectFrom(OutputOption output) throws IOException {
    output.protect(corpus.sources(encoding));
  }

  /** Whether the text was given as tokens. */
  public boolean isTokenized() {
    return tokenized.isSet();
  }

  /** The character set that the user named, if any. */
  public @Nullable Charset charset() {
    return encoding.charset();
  }
}
