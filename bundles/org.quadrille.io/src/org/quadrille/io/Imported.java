package org.quadrille.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

/** What an importer found in a file. Immutable: each {@code with} makes a copy. */
public final class Imported {
  private @Nullable Model model;
  private @Nullable QuadMesh mesh;
  private int otherCells;
  private Settings settings = Settings.DEFAULTS;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Object> facts = new LinkedHashMap<>();

  private Imported() {}

  public static Imported of(Model geometry) {
    return new Imported().changed(copy -> copy.model = geometry);
  }

  public static Imported of(QuadMesh quads) {
    return new Imported().changed(copy -> copy.mesh = quads);
  }

  /** The geometry. Throws {@link InputException} if a mesh was read. */
  public Model model() {
    Model found = model;
    if (found == null) {
      throw new InputException("this needs geometry, but the input holds a mesh");
    }
    return found;
  }

  /** The quadrilaterals. Throws {@link InputException} if geometry was read. */
  public QuadMesh mesh() {
    QuadMesh found = mesh;
    if (found == null) {
      throw new InputException("this needs a mesh, but the input holds geometry");
    }
    return found;
  }

  /** How many of the file's cells, such as triangles, are left out of {@link #mesh}. */
  public int otherCells() {
    return otherCells;
  }

  /** The mesh settings that the file carries. Those that the user gives override them. */
  public Settings settings() {
    return settings;
  }

  /** What was skipped or healed. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Keys for the report. Values are strings, numbers, booleans, lists and maps. */
  public Map<String, Object> facts() {
    return Collections.unmodifiableMap(facts);
  }

  public Imported withOtherCells(int count) {
    return changed(copy -> copy.otherCells = count);
  }

  public Imported withSettings(Settings carried) {
    return changed(copy -> copy.settings = carried);
  }

  /** Adds warnings. */
  public Imported withWarnings(List<String> more) {
    return changed(copy -> copy.warnings.addAll(more));
  }

  public Imported withFact(String key, Object value) {
    return changed(copy -> copy.facts.put(key, value));
  }

  private Imported changed(Consumer<Imported> change) {
    Imported copy = new Imported();
    copy.model = model;
    copy.mesh = mesh;
    copy.otherCells = otherCells;
    copy.settings = settings;
    copy.warnings.addAll(warnings);
    copy.facts.putAll(facts);
    change.accept(copy);
    return copy;
  }
}
