/** What would cure the distortion: filters, reactors and cuts in emission. */
@NullMarked
package org.harmoshare.studies.remedy;

import org.jspecify.annotations.NullMarked;
