package org.coppice.align;

import java.io.Serializable;

/** One of something for each direction: from source to target, and back. */
record BothWays<T>(T forward, T reverse) implements Serializable {}
