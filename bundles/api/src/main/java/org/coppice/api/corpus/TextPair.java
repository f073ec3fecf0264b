package org.coppice.api.corpus;

/** A sentence and its translation, in NFC and not yet tokenised. Either may be empty. */
public record TextPair(String source, String target) {}
