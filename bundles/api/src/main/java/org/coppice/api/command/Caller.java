package org.coppice.api.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Who runs a command. The caller keeps ownership of the streams.
 *
 * @param in standard input
 * @param out standard output
 * @param err standard error
 * @param folder what relative paths start from
 * @param columns the width of the terminal that shows {@code err}, or 0 if that is no terminal
 * @param shell whether the caller lives on after the command
 */
public record Caller(
    InputStream in, OutputStream out, OutputStream err, Path folder, int columns, boolean shell) {}
