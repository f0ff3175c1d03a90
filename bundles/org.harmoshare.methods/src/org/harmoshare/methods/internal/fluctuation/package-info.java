/** What a party's own fluctuation shows of the rest of the bus. */
@NullMarked
package org.harmoshare.methods.internal.fluctuation;

import org.jspecify.annotations.NullMarked;
