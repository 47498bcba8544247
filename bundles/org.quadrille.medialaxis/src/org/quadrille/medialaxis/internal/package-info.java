/** The medial axis, and the cutting of a region into patches along it (Bai, 2016, chapter 3). */
@NonNullByDefault
package org.quadrille.medialaxis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
