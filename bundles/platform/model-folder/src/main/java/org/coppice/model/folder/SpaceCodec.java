package org.coppice.model.folder;

import java.util.List;
import org.coppice.api.text.TextCodec;
import org.coppice.core.text.Tokens;

/** The codec of tokenised text, which changes nothing. */
public final class SpaceCodec implements TextCodec {
  @Override
  public List<String> tokenize(String line) {
    return Tokens.split(line);
  }

  @Override
  public String detokenize(List<String> tokens, String source) {
    return String.join(" ", tokens);
  }
}
