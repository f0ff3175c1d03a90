/**
 * The harmonic solution of a case's network, per phase and balanced. Start from {@code
 * solution.Circuit}.
 */
@NullMarked
package org.harmoshare.network;

import org.jspecify.annotations.NullMarked;
