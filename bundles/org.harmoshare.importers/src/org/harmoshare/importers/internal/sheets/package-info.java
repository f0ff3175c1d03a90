/** The importers of tables: delimited text and workbooks. */
@NullMarked
package org.harmoshare.importers.internal.sheets;

import org.jspecify.annotations.NullMarked;
