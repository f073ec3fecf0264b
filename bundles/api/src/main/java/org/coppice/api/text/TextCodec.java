package org.coppice.api.text;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns the text of one language into tokens, and back. Immutable and thread-safe. */
@ConsumerType
public interface TextCodec {
  /** The tokens of a line, in their natural case. None is empty or holds ASCII white space. */
  List<String> tokenize(String line);

  /**
   * Joins and recases tokens.
   *
   * @param source the line that they translate, whose initial capital the result follows
   */
  String detokenize(List<String> tokens, String source);
}
