/** Finds the contributions of plug-ins, reads what they declare, and guards calls into them. */
@NullMarked
package org.harmoshare.core.internal.plugins;

import org.jspecify.annotations.NullMarked;
