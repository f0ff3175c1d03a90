/** The methods for an analyser's trend. */
@NullMarked
package org.harmoshare.methods.internal.trend;

import org.jspecify.annotations.NullMarked;
