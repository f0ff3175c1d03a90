/** From an analyser's log to the readings that a method is given. */
@NullMarked
package org.harmoshare.core.internal.trends;

import org.jspecify.annotations.NullMarked;
