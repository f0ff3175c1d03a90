/**
 * Switchings that show in a metered current, found cycle by cycle, and the impedance that they
 * measure.
 */
@NullMarked
package org.harmoshare.methods.internal.events;

import org.jspecify.annotations.NullMarked;
