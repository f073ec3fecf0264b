/** Feature structures as flat arrays, and their unification. */
@NullMarked
package org.coppice.signs.feature;

import org.jspecify.annotations.NullMarked;
