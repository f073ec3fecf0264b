/** Greedy Shake-and-Bake generation. */
@NullMarked
package org.coppice.generator.tncb;

import org.jspecify.annotations.NullMarked;
