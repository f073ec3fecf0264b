package org.coppice.api.learn;

import org.coppice.api.model.Edge;
import org.osgi.annotation.versioning.ProviderType;

/** A rule over a source span, with what fills its gaps. Immutable. Spans exclude their end. */
@ProviderType
public interface Node extends Edge {
  /** The first source word. */
  int start();

  /** The position after the last source word. */
  int end();

  /** What fills a gap. Gaps count from 0, in source order. */
  Node child(int gap);

  /** Where the node's words start in the reference; -1 if it is no node of a reference tree. */
  int targetStart();

  /** Where the node's words end in the reference; -1 if it is no node of a reference tree. */
  int targetEnd();
}
