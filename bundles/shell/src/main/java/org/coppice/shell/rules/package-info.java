/** The subcommands of {@code rules}. */
@NullMarked
package org.coppice.shell.rules;

import org.jspecify.annotations.NullMarked;
