/** Setting a study up, trying it out and repeating it. */
@NullMarked
package org.harmoshare.studies.setup;

import org.jspecify.annotations.NullMarked;
