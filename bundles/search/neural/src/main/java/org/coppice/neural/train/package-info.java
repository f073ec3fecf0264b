/** Batches, optimisers and checkpoints. */
@NullMarked
package org.coppice.neural.train;

import org.jspecify.annotations.NullMarked;
