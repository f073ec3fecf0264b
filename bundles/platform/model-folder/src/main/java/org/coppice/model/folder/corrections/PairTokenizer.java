package org.coppice.model.folder.corrections;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.text.TextCodec;
import org.coppice.core.layer.TextLayer;

/** Lifts and tokenises a pair as training did. */
record PairTokenizer(TextLayer layer, TextCodec source, TextCodec target) {
  /** The links of a longer pair take seconds to find, and are poor. */
  static final int MAX_LENGTH = 200;

  record Tokenized(List<String> source, List<String> target) {}

  static PairTokenizer of(ModelView model) throws IOException {
    return new PairTokenizer(TextLayer.of(model), model.sourceCodec(), model.targetCodec());
  }

  /** The tokens of a pair, unless it is too long to give rules. */
  Optional<Tokenized> tokenize(TextPair pair) {
    TextPair plain = layer.forTraining(pair);
    return Optional.of(
            new Tokenized(source.tokenize(plain.source()), target.tokenize(plain.target())))
        .filter(both -> Math.max(both.source().size(), both.target().size()) <= MAX_LENGTH);
  }
}
