/** What an analysis gives beside its shares, for the studies and the front ends. */
@NullMarked
package org.harmoshare.core.results;

import org.jspecify.annotations.NullMarked;
