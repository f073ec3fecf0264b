/** The commands that parse, induce and generate with sign grammars. */
@NullMarked
package org.coppice.commands.signs;

import org.jspecify.annotations.NullMarked;
