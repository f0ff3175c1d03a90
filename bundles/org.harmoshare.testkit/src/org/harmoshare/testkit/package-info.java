/**
 * The contracts that every importer and every method must keep. They need no test framework: a
 * breach is an {@link java.lang.AssertionError}.
 */
@NullMarked
package org.harmoshare.testkit;

import org.jspecify.annotations.NullMarked;
