/** A document in the window. Not API. */
@NullMarked
package org.harmoshare.ui.blocks;

import org.jspecify.annotations.NullMarked;
