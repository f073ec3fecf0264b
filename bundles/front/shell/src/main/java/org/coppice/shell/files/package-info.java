/** Tells structured files from prose, and keeps a result from replacing a user's work. */
@NullMarked
package org.coppice.shell.files;

import org.jspecify.annotations.NullMarked;
