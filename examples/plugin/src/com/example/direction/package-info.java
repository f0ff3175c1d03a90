/** A sample plug-in, with one contribution to each of HarmoShare's extension points. */
@NullMarked
package com.example.direction;

import org.jspecify.annotations.NullMarked;
