package org.harmoshare.importers.internal.text;

import java.io.Serializable;

/**
 * Whole lines of a file, from one byte up to another.
 *
 * @param line the count of lines before them
 */
public record Span(long from, long to, long line) implements Serializable {}
