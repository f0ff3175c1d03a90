/** The registry of contributions, and the steps from files to a method's evidence. */
@NullMarked
package org.harmoshare.core.internal;

import org.jspecify.annotations.NullMarked;
