/** Viewers of the modelled network. */
@NullMarked
package org.harmoshare.viewers.internal.network;

import org.jspecify.annotations.NullMarked;
