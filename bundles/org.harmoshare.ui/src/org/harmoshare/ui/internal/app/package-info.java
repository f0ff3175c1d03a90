/** The application, its window and its menus. */
@NullMarked
package org.harmoshare.ui.internal.app;

import org.jspecify.annotations.NullMarked;
