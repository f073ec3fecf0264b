/** Syntactic rules (Galley et al. 2006): extraction, derivation forests, estimators and EM. */
@NullMarked
package org.coppice.grammar.ghkm;

import org.jspecify.annotations.NullMarked;
