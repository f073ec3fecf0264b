/**
 * The text layer, by which a model sees plain language only. {@link
 * org.coppice.core.layer.TextLayer} lifts all else out of a text, and {@link
 * org.coppice.core.layer.Message} puts it back into the translation by word links. The words of a
 * translation never depend on what was lifted.
 */
@NullMarked
package org.coppice.core.layer;

import org.jspecify.annotations.NullMarked;
