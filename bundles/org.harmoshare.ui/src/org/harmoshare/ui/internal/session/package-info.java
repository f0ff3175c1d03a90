/** An open case, and what its pages have in common. */
@NullMarked
package org.harmoshare.ui.internal.session;

import org.jspecify.annotations.NullMarked;
