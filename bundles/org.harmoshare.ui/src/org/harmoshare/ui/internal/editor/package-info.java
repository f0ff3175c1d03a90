/** The case editor. */
@NullMarked
package org.harmoshare.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
