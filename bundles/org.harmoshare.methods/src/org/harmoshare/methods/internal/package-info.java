/** The built-in allocation methods. They use the public API alone. */
@NullMarked
package org.harmoshare.methods.internal;

import org.jspecify.annotations.NullMarked;
