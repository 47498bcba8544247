package org.quadrille.model.internal;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quadrille.model.sketch.Conic;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Named;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.Setting;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.model.sketch.SketchPackage;
import org.quadrille.model.sketch.Spline;

/** Labels, icons and properties of documents for any EMF editor or browser. */
@NonNullByDefault({})
public final class SketchItemProviders extends ReflectiveItemProviderAdapterFactory {
  public SketchItemProviders() {
    reflectiveItemProviderAdapter =
        new ReflectiveItemProvider(this) {
          @Override
          public String getText(Object object) {
            return label((EObject) object);
          }

          @Override
          public Object getImage(Object object) {
            return SketchItemProviders.class.getResource(
                "/icons/" + iconName((EObject) object) + ".svg");
          }
        };
  }

  @Override
  public boolean isFactoryForType(Object type) {
    return type == SketchPackage.eINSTANCE
        || (type instanceof EObject object
            ? object.eClass().getEPackage() == SketchPackage.eINSTANCE
            : supportedTypes.contains(type));
  }

  /** What people call this kind of element. */
  public static String kind(EObject object) {
    boolean oval = object instanceof Conic conic && conic.getRatio() != 1;
    return switch (object.eClass().getClassifierID()) {
      case SketchPackage.VERTEX -> "Point";
      case SketchPackage.CONTROL -> "Control point";
      case SketchPackage.SEGMENT -> "Line";
      case SketchPackage.BOW -> oval ? "Elliptic arc" : "Arc";
      case SketchPackage.CIRCLE -> oval ? "Ellipse" : "Circle";
      case SketchPackage.SPLINE ->
          ((Spline) object).getKnots().isEmpty() ? "Bézier curve" : "Spline";
      default -> object.eClass().getName();
    };
  }

  /** The kind, the id and the names, place or value. */
  public static String label(EObject object) {
    if (object instanceof Setting setting) {
      return setting.getKey() + " = " + setting.getValue();
    }
    String label = kind(object) + (object instanceof Element element ? " " + element.getId() : "");
    if (object instanceof Named named && !named.getNames().isEmpty()) {
      return label + ": " + String.join(", ", named.getNames());
    }
    return object instanceof Point point ? label + " " + Shapes.at(point) : label;
  }

  /** The name of the icon in this bundle's icons folder. */
  public static String iconName(EObject object) {
    return object instanceof Sketch sketch && sketch.getSurface() != null
        ? "surface"
        : object.eClass().getName().toLowerCase(Locale.ROOT);
  }
}
