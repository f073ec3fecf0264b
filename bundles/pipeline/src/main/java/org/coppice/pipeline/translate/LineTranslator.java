package org.coppice.pipeline.translate;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.text.TextCodec;
import org.coppice.api.translate.Engine;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;

/** The way from a line of text to the decoder and back. */
final class LineTranslator implements Engine.Session {
  private final SentenceDecoder decoder;
  private final TextCodec source;
  private final TextCodec target;
  private final int maxLength;

  LineTranslator(SentenceDecoder decoder, TextCodec source, TextCodec target, int maxLength) {
    this.decoder = decoder;
    this.source = source;
    this.target = target;
    this.maxLength = maxLength;
  }

  @Override
  public List<Translation> translate(Request request) {
    List<String> tokens = source.tokenize(request.text(), decoder::knows);
    List<List<Candidate>> pieces = new ArrayList<>();
    for (int start = 0; start < tokens.size(); ) {
      int end = cut(tokens, start);
      pieces.add(decoder.decode(tokens.subList(start, end), words -> List.of(), request));
      start = end;
    }
    List<Translation> translations = new ArrayList<>();
    for (List<Candidate> choice : Combinations.best(pieces, Candidate::score, request.size())) {
      List<String> words = choice.stream().flatMap(piece -> piece.tokens().stream()).toList();
      translations.add(decoder.translation(target.detokenize(words, request.text()), choice));
    }
    return translations;
  }

  /** Ends a piece after the last punctuation in the second half of the longest one allowed. */
  private int cut(List<String> tokens, int start) {
    int limit = start + maxLength;
    if (limit >= tokens.size()) {
      return tokens.size();
    }
    for (int end = limit; end > start + maxLength / 2; end--) {
      if (tokens.get(end - 1).codePoints().noneMatch(Character::isLetterOrDigit)) {
        return end;
      }
    }
    return limit;
  }
}
