/** Predicts what filters and cuts would do, designs filters, and works out allowances. */
@NullMarked
package org.harmoshare.core.internal.remedies;

import org.jspecify.annotations.NullMarked;
