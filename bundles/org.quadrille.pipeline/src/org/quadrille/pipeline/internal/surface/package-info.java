/** Meshes trimmed surfaces by flattening each, and joins them where they meet. */
@NonNullByDefault
package org.quadrille.pipeline.internal.surface;

import org.eclipse.jdt.annotation.NonNullByDefault;
