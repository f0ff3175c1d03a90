/** A document as a Word file. */
@NullMarked
package org.harmoshare.report.internal.docx;

import org.jspecify.annotations.NullMarked;
