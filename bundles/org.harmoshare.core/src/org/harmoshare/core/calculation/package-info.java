/** How a kind of study joins the run of a case. This is for our own bundles only. */
@NullMarked
package org.harmoshare.core.calculation;

import org.jspecify.annotations.NullMarked;
