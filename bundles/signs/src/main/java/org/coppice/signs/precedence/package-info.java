/** Learns from a treebank in which order a head and its dependents stand. */
@NullMarked
package org.coppice.signs.precedence;

import org.jspecify.annotations.NullMarked;
