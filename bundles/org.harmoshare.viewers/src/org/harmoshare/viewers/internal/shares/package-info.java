/** Viewers of what the analyses found, and of who pays. */
@NullMarked
package org.harmoshare.viewers.internal.shares;

import org.jspecify.annotations.NullMarked;
