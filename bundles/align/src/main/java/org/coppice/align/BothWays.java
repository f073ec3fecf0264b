package org.coppice.align;

/** One of something for each direction: from source to target, and back. */
record BothWays<T>(T forward, T reverse) {}
