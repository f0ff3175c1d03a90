package org.harmoshare.report.document;

/**
 * Stands in for a part of a section that could not be made. The report says so in its place and on
 * its first page, and the command ends with exit code 1.
 *
 * @param message names the part, and gives the cause
 */
public record Failure(String message) implements Block {}
