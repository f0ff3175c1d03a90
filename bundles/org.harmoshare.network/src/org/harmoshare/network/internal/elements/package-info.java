/** The admittances and the sources of each kind of element. */
@NullMarked
package org.harmoshare.network.internal.elements;

import org.jspecify.annotations.NullMarked;
