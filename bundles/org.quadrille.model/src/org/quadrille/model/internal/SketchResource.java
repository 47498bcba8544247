package org.quadrille.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quadrille.geometry.InputException;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.SketchPackage;

/** A document as XMI. Loading refuses a newer format, a damaged file and any outside reference. */
@NonNullByDefault({})
public final class SketchResource extends XMIResourceImpl {
  public SketchResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
    getDefaultLoadOptions().put(OPTION_DEFER_ATTACHMENT, true);
  }

  @Override
  public void doLoad(InputStream stream, Map<?, ?> options) throws IOException {
    byte[] bytes = stream.readAllBytes();
    // Without the map, every reference would search the whole document.
    setIntrinsicIDToEObjectMap(new HashMap<>());
    try {
      XmlScreen.check(bytes);
      SketchPackage.eINSTANCE.eClass();
      super.doLoad(new ByteArrayInputStream(bytes), options);
      if (!getErrors().isEmpty()) {
        throw damaged(getErrors().get(0));
      }
      DocumentRules.check((Document) getContents().get(0));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    } catch (Resource.IOWrappedException e) {
      throw getErrors().isEmpty() ? e : damaged(getErrors().get(0));
    } finally {
      setIntrinsicIDToEObjectMap(null);
    }
  }

  private static IOException damaged(Resource.Diagnostic error) {
    String cause =
        error instanceof IllegalValueException illegal
            ? "'" + illegal.getValue() + "' is not a value for " + illegal.getFeature().getName()
            : error.getMessage().replaceFirst("\\.? \\([^(]*, -?\\d+, -?\\d+\\)$", "");
    return new IOException(Documents.damaged("line " + error.getLine(), cause).getMessage());
  }
}
