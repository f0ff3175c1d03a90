/** The impedances that a method is given: from a table, the network or another analysis. */
@NullMarked
package org.harmoshare.core.internal.impedances;

import org.jspecify.annotations.NullMarked;
