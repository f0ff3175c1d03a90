/** The import wizard. */
@NullMarked
package org.harmoshare.ui.internal.importing;

import org.jspecify.annotations.NullMarked;
