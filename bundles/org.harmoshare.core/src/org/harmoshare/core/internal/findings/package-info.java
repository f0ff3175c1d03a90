/** Collects what a method reports beside its shares, on captures and on trends alike. */
@NullMarked
package org.harmoshare.core.internal.findings;

import org.jspecify.annotations.NullMarked;
