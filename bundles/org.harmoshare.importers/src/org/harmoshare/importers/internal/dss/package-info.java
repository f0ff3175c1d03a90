/** Makes a network from the objects of an OpenDSS script. */
@NullMarked
package org.harmoshare.importers.internal.dss;

import org.jspecify.annotations.NullMarked;
