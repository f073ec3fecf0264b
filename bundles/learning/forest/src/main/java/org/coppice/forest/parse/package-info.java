/** Finds and stores the reference derivation that training starts each pair from. */
@NullMarked
package org.coppice.forest.parse;

import org.jspecify.annotations.NullMarked;
