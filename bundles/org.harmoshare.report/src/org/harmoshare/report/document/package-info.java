/**
 * What a report is made of. A {@link org.harmoshare.report.document.ReportSection} returns these,
 * and every format renders them.
 */
@NullMarked
package org.harmoshare.report.document;

import org.jspecify.annotations.NullMarked;
