/** Measures the circuit on a bus from a trend's own variation. docs/week.md gives the method. */
@NullMarked
package org.harmoshare.methods.internal.circuit;

import org.jspecify.annotations.NullMarked;
