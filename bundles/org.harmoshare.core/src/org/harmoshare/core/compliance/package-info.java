/** The one evaluator of limits, and its result. */
@NullMarked
package org.harmoshare.core.compliance;

import org.jspecify.annotations.NullMarked;
