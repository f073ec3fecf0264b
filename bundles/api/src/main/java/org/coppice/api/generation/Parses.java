package org.coppice.api.generation;

import java.math.BigInteger;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** All the parses of a line, packed. One thread uses it at a time. */
@ProviderType
public interface Parses {
  /** How many there are. A phrase is never counted inside itself. */
  BigInteger count();

  /**
   * Unpacks one, from 0. Those that use earlier rules of the grammar nearer the root come first.
   */
  Parse get(long rank);

  /** Why there is no parse, such as the words that are unknown; empty if there is one. */
  Optional<String> failure();

  /** Whether the line starts with a capital because it is a sentence. */
  boolean capitalized();

  /** The full stop or exclamation mark, in ASCII, that was set aside at the end, or nothing. */
  String stop();
}
