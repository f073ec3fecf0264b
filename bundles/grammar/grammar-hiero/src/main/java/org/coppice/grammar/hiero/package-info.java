/**
 * Hierarchical phrase rules (Chiang 2007): their extraction from linked pairs, and their scores.
 */
@NullMarked
package org.coppice.grammar.hiero;

import org.jspecify.annotations.NullMarked;
