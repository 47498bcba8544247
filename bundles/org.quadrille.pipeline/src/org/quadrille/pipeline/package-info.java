/** The one entry point from a model and its settings to a verified, named mesh. */
@NonNullByDefault
package org.quadrille.pipeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
