/** The controls that the workbench and its viewers share. */
@NullMarked
package org.harmoshare.ui.widgets;

import org.jspecify.annotations.NullMarked;
