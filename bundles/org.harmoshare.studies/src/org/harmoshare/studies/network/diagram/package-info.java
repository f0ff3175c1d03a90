/** The one-line diagram and the map of a network. */
@NullMarked
package org.harmoshare.studies.network.diagram;

import org.jspecify.annotations.NullMarked;
