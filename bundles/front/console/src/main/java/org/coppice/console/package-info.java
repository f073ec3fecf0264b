/** {@code coppice shell}: Gogo on a terminal, or on a script from standard input. */
@NullMarked
package org.coppice.console;

import org.jspecify.annotations.NullMarked;
