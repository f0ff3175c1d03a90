/** Predicts what a remedy would do, and searches for the cheapest. */
@NullMarked
package org.harmoshare.studies.remedy.design;

import org.jspecify.annotations.NullMarked;
