/** AdaGrad with an L1 penalty. */
@NullMarked
package org.coppice.learner.adagrad;

import org.jspecify.annotations.NullMarked;
