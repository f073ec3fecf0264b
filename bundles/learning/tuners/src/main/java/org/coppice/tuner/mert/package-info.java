/** Tuners that decode a dev set in rounds, and optimise BLEU over the pooled k-best lists. */
@NullMarked
package org.coppice.tuner.mert;

import org.jspecify.annotations.NullMarked;
