/** Shake-and-Bake translation: parse, transfer the bag of signs, and generate. */
@NullMarked
package org.coppice.transfer;

import org.jspecify.annotations.NullMarked;
