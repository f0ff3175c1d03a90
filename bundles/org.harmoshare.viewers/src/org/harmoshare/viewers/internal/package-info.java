/** What the built-in viewers have in common. */
@NullMarked
package org.harmoshare.viewers.internal;

import org.jspecify.annotations.NullMarked;
