/** A document as a PDF file. */
@NullMarked
package org.harmoshare.report.internal.pdf;

import org.jspecify.annotations.NullMarked;
