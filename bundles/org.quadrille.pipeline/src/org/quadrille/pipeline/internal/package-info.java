/** The pipeline's options, and the stages that it wraps round a mesher. */
@NonNullByDefault
package org.quadrille.pipeline.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
