/** The weights under training, which the platform owns on behalf of any learner. */
@NullMarked
package org.coppice.forest.weights;

import org.jspecify.annotations.NullMarked;
