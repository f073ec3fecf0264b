package org.coppice.api.translate;

/**
 * An entry of a model's translation memory whose source is like a text.
 *
 * @param source the entry's source, as it was written
 * @param target its translation, as it was written
 * @param percent how alike the two sources are; 100 only if they have the same words
 * @param correction whether a user added the entry after training
 */
public record Match(String source, String target, int percent, boolean correction) {}
