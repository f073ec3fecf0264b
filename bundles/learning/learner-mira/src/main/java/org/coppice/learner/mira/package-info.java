/** The margin-infused relaxed algorithm. */
@NullMarked
package org.coppice.learner.mira;

import org.jspecify.annotations.NullMarked;
