/** Offers every command as {@code coppice:NAME} in Gogo, and so in Karaf's shell. */
@NullMarked
package org.coppice.gogo;

import org.jspecify.annotations.NullMarked;
