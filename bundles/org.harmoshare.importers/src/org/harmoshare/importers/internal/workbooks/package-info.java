/** The sheets of XLSX and XLS workbooks, as tables. */
@NullMarked
package org.harmoshare.importers.internal.workbooks;

import org.jspecify.annotations.NullMarked;
