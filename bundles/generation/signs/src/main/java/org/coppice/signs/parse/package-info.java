/** Chart parsing with sign grammars. */
@NullMarked
package org.coppice.signs.parse;

import org.jspecify.annotations.NullMarked;
