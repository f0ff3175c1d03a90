/** What the measurements hold against the shares, whatever the method. */
@NullMarked
package org.harmoshare.core.internal.checks;

import org.jspecify.annotations.NullMarked;
