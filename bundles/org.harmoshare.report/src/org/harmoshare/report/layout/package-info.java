/** A whole document, and what every renderer of one needs. Not API. */
@NullMarked
package org.harmoshare.report.layout;

import org.jspecify.annotations.NullMarked;
