/** The rule formats of Moses, Joshua and cdec. */
@NullMarked
package org.coppice.interop.rules;

import org.jspecify.annotations.NullMarked;
