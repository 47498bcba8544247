/** Boundary layers: a collar is taken off the domain, the core is meshed, and the collar filled. */
@NonNullByDefault
package org.quadrille.pipeline.internal.layers;

import org.eclipse.jdt.annotation.NonNullByDefault;
