/** Coppice in a program that has no OSGi framework. Start at {@link org.coppice.embed.Coppice}. */
@NullMarked
package org.coppice.embed;

import org.jspecify.annotations.NullMarked;
