/** Shows the Markdown pages of the manual in the workbench. */
@NullMarked
package org.harmoshare.ui.internal.manual;

import org.jspecify.annotations.NullMarked;
