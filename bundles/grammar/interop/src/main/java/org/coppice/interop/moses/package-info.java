/** Imports Moses's chart systems. */
@NullMarked
package org.coppice.interop.moses;

import org.jspecify.annotations.NullMarked;
