/** Makes bags of signs, and combines signs for the generators. */
@NullMarked
package org.coppice.signs.bag;

import org.jspecify.annotations.NullMarked;
