/** What the command {@code generate} prints. */
@NullMarked
package org.coppice.shell.generate;

import org.jspecify.annotations.NullMarked;
