/** What an operator sees of a server: the access log and the metrics. */
@NullMarked
package org.coppice.web.monitor;

import org.jspecify.annotations.NullMarked;
