/** Benchmarks of forest training. They share its package to time its parts one by one. */
@NullMarked
package org.coppice.forest.train;

import org.jspecify.annotations.NullMarked;
