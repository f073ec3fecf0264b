/** The dense features of Chiang (2007). */
@NullMarked
package org.coppice.feature.functions;

import org.jspecify.annotations.NullMarked;
