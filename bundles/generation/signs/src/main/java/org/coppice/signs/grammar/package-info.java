/** Reads {@code .fcfg} files into productions over feature structures. */
@NullMarked
package org.coppice.signs.grammar;

import org.jspecify.annotations.NullMarked;
