/** Writes the Maven project of a new plug-in. */
@NullMarked
package org.coppice.shell.kit;

import org.jspecify.annotations.NullMarked;
