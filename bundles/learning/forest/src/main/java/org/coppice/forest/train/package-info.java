/**
 * The learn stage: it owns the weights, the trees and the place in the corpus, whatever services
 * come and go.
 */
@NullMarked
package org.coppice.forest.train;

import org.jspecify.annotations.NullMarked;
