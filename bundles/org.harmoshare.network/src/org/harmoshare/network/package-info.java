/**
 * The harmonic solution of a case's network, per phase and balanced. Start from {@link
 * org.harmoshare.network.Circuit}.
 */
@NullMarked
package org.harmoshare.network;

import org.jspecify.annotations.NullMarked;
