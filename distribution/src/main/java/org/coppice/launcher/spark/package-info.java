/** All that touches Spark and Hadoop. It is loaded only for {@code train --spark}. */
@NullMarked
package org.coppice.launcher.spark;

import org.jspecify.annotations.NullMarked;
