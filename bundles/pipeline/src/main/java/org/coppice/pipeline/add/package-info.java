/** Teaches a trained model new pairs. */
@NullMarked
package org.coppice.pipeline.add;

import org.jspecify.annotations.NullMarked;
