/** Running training jobs from commands, in the foreground or behind the shell. */
@NullMarked
package org.coppice.shell.jobs;

import org.jspecify.annotations.NullMarked;
