/**
 * A bus as a remedy meets it: its voltages, its impedance and each party's part, with their errors.
 */
@NullMarked
package org.harmoshare.core.internal.bus;

import org.jspecify.annotations.NullMarked;
