/** Whitelock's Shake-and-Bake generator. */
@NullMarked
package org.coppice.generator.shift.reduce;

import org.jspecify.annotations.NullMarked;
