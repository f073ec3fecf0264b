/** Operators that change a reference tree at one node. */
@NullMarked
package org.coppice.forest.operators;

import org.jspecify.annotations.NullMarked;
