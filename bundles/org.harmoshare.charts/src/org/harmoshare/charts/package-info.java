/** Charts and the one-line diagram, each defined once for the screen and for paper. */
@NullMarked
package org.harmoshare.charts;

import org.jspecify.annotations.NullMarked;
