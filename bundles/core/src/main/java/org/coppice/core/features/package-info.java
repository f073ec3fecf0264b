/** What the stage {@code features} and the built-in feature functions share. */
@NullMarked
package org.coppice.core.features;

import org.jspecify.annotations.NullMarked;
