/** A stage that trains a small Transformer, and features that score translations with it. */
@NullMarked
package org.coppice.neural;

import org.jspecify.annotations.NullMarked;
