/** Each party's part of the planning level. */
@NullMarked
package org.harmoshare.core.internal.allowances;

import org.jspecify.annotations.NullMarked;
