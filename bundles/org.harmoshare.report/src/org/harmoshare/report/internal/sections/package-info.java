/** The built-in sections, each contributed in plugin.xml as a plug-in's would be. */
@NullMarked
package org.harmoshare.report.internal.sections;

import org.jspecify.annotations.NullMarked;
