/** Who causes the distortion, in words, tables and charts. */
@NullMarked
package org.harmoshare.studies.shares;

import org.jspecify.annotations.NullMarked;
