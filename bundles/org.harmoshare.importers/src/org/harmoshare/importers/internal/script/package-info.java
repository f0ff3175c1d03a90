/** Reads an OpenDSS script as data: its files, its words and the objects that it defines. */
@NullMarked
package org.harmoshare.importers.internal.script;

import org.jspecify.annotations.NullMarked;
