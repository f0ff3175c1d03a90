/** An analyser's log of harmonics, from a table in any of the layouts that meters export. */
@NullMarked
package org.harmoshare.importers.internal.trend;

import org.jspecify.annotations.NullMarked;
