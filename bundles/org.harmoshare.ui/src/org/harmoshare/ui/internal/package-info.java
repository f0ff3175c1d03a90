/** What the parts of the workbench share. */
@NullMarked
package org.harmoshare.ui.internal;

import org.jspecify.annotations.NullMarked;
