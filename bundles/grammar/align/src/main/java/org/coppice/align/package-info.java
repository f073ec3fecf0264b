/** Word aligners, and the heuristics that join their two directions. */
@NullMarked
package org.coppice.align;

import org.jspecify.annotations.NullMarked;
