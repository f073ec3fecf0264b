/** The {@code unicode} tokenizer: splitting, truecasing and their inverses. */
@NullMarked
package org.coppice.tokenizer;

import org.jspecify.annotations.NullMarked;
