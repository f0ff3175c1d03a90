/** The phases of a bus as one circuit, in sequence components. */
@NullMarked
package org.harmoshare.methods.internal.bus;

import org.jspecify.annotations.NullMarked;
