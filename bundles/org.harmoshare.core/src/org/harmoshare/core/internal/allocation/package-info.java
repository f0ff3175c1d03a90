/** Runs a method on its evidence. */
@NullMarked
package org.harmoshare.core.internal.allocation;

import org.jspecify.annotations.NullMarked;
