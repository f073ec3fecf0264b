/** Back-off n-gram models: estimation, ARPA files, the mapped table and the decoder's scorer. */
@NullMarked
package org.coppice.lm;

import org.jspecify.annotations.NullMarked;
