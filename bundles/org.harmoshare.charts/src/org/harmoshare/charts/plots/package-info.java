/** The charts of recordings and impedances, which several studies and viewers share. */
@NullMarked
package org.harmoshare.charts.plots;

import org.jspecify.annotations.NullMarked;
