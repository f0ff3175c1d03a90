/** What programs read. Each record is one JSON object, and its components are the fields. */
@NullMarked
package org.harmoshare.cli.internal.json;

import org.jspecify.annotations.NullMarked;
