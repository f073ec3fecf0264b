/** Learns from a treebank in which order a head and its dependents stand. */
@NullMarked
package org.coppice.realiser.precedence;

import org.jspecify.annotations.NullMarked;
