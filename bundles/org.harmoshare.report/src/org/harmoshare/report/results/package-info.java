/** How each result is presented, once, for the report and the front ends. Not API. */
@NullMarked
package org.harmoshare.report.results;

import org.jspecify.annotations.NullMarked;
