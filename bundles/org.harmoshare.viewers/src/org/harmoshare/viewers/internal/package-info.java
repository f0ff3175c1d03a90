/** The built-in viewers. They use the public API alone. */
@NullMarked
package org.harmoshare.viewers.internal;

import org.jspecify.annotations.NullMarked;
