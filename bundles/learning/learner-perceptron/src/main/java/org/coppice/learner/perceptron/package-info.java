/** The averaged perceptron. */
@NullMarked
package org.coppice.learner.perceptron;

import org.jspecify.annotations.NullMarked;
