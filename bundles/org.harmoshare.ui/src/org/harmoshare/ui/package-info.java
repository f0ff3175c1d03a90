/** What a viewer is given, and the widgets that make one short to write. */
@NullMarked
package org.harmoshare.ui;

import org.jspecify.annotations.NullMarked;
