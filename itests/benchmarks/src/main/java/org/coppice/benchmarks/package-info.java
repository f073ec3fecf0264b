/** The programs behind the figures in the docs. */
@NullMarked
package org.coppice.benchmarks;

import org.jspecify.annotations.NullMarked;
