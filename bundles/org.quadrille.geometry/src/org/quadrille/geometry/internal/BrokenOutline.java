package org.quadrille.geometry.internal;

import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.InputException;

/**
 * The cause of an {@link InputException} from {@link DomainBuilder}. It holds the loose curves, so
 * that an editor can show the drawing for the user to mend.
 */
public final class BrokenOutline extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Curve> curves;
  private final transient List<List<String>> names;

  public BrokenOutline(List<Curve> curves, List<List<String>> names) {
    super("the curves do not bound a region");
    this.curves = List.copyOf(curves);
    this.names = List.copyOf(names);
  }

  /** The broken outline behind a failure, if that is its cause. */
  public static Optional<BrokenOutline> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BrokenOutline outline) {
        return Optional.of(outline);
      }
    }
    return Optional.empty();
  }

  public List<Curve> curves() {
    return curves;
  }

  /** The names of each curve. */
  public List<List<String>> names() {
    return names;
  }
}
