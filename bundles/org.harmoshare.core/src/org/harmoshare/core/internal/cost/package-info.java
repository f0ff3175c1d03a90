/** From shares to money. */
@NullMarked
package org.harmoshare.core.internal.cost;

import org.jspecify.annotations.NullMarked;
