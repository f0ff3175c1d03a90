/** Long text, cut into spans that are parsed on all cores where they hold only plain cells. */
@NullMarked
package org.harmoshare.importers.internal.text;

import org.jspecify.annotations.NullMarked;
