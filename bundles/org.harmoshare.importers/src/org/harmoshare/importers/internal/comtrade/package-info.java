/** COMTRADE (IEEE C37.111), revisions 1991, 1999 and 2013. */
@NullMarked
package org.harmoshare.importers.internal.comtrade;

import org.jspecify.annotations.NullMarked;
