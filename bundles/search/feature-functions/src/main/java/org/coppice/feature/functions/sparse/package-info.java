/** Sparse feature templates, which forest training weighs and the decoder applies. */
@NullMarked
package org.coppice.feature.functions.sparse;

import org.jspecify.annotations.NullMarked;
