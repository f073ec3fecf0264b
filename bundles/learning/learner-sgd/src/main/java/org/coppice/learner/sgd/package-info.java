/** Averaged stochastic gradient descent. */
@NullMarked
package org.coppice.learner.sgd;

import org.jspecify.annotations.NullMarked;
