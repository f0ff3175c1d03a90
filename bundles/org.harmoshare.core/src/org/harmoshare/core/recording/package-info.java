/** What an importer is given and what it returns. Values are SI and primary. */
@NullMarked
package org.harmoshare.core.recording;

import org.jspecify.annotations.NullMarked;
