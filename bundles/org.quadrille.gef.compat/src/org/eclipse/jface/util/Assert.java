package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** The methods that GEF 3.2 calls on a class that JFace no longer has. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(@Nullable Object value) {
    org.eclipse.core.runtime.Assert.isNotNull(value);
  }

  public static void isNotNull(@Nullable Object value, String message) {
    org.eclipse.core.runtime.Assert.isNotNull(value, message);
  }

  public static boolean isTrue(boolean condition) {
    return org.eclipse.core.runtime.Assert.isTrue(condition);
  }

  public static boolean isTrue(boolean condition, String message) {
    return org.eclipse.core.runtime.Assert.isTrue(condition, message);
  }
}
