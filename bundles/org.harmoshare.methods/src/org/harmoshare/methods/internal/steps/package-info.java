/** What a trend's own changes of load and switchings measure of the circuit on its bus. */
@NullMarked
package org.harmoshare.methods.internal.steps;

import org.jspecify.annotations.NullMarked;
