/** The built-in commands, one to a file. */
@NullMarked
package org.coppice.shell;

import org.jspecify.annotations.NullMarked;
