/** A domain in a form that can be split, joined, clipped and added to. */
@NonNullByDefault
package org.quadrille.pipeline.internal.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
