/** Lays out the repository that Karaf, bnd and Eclipse install Coppice from. */
@NullMarked
package org.coppice.features;

import org.jspecify.annotations.NullMarked;
