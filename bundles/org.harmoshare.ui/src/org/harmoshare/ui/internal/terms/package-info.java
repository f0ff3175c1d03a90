/** The limits, the cost and the report of a case. */
@NullMarked
package org.harmoshare.ui.internal.terms;

import org.jspecify.annotations.NullMarked;
