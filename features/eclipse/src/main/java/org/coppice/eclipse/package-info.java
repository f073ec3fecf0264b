/** Writes the p2 site. */
@NullMarked
package org.coppice.eclipse;

import org.jspecify.annotations.NullMarked;
