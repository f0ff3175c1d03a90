/** What the built-in importers share. They use the public API alone. */
@NullMarked
package org.harmoshare.importers.internal;

import org.jspecify.annotations.NullMarked;
