/** Chart generation from bags of signs. */
@NullMarked
package org.coppice.generator.chart;

import org.jspecify.annotations.NullMarked;
