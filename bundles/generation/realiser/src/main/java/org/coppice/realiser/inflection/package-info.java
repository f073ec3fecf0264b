/** Learns the form and the capitals of a word from its lemma, features and neighbours. */
@NullMarked
package org.coppice.realiser.inflection;

import org.jspecify.annotations.NullMarked;
