/** What every route shares: limits, the access policy, parameters, JSON and the queue. */
@NullMarked
package org.coppice.web.http;

import org.jspecify.annotations.NullMarked;
