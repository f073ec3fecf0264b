/** What commands print about models, jobs and translations. */
@NullMarked
package org.coppice.shell.report;

import org.jspecify.annotations.NullMarked;
