package org.quadrille.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.NurbsSurface;

/** A mesh, with what its maker has to say about it. Immutable: each {@code with} makes a copy. */
public final class MeshResult {
  private QuadMesh mesh;
  private String method;
  private boolean fallback;
  private @Nullable Domain domain;
  private final List<String> warnings = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();
  private final List<NurbsSurface> patches = new ArrayList<>();
  private final Map<String, Object> facts = new LinkedHashMap<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  /** The method is the id of the mesher that made the mesh. */
  public MeshResult(QuadMesh mesh, String method) {
    this.mesh = mesh;
    this.method = method;
  }

  public QuadMesh mesh() {
    return mesh;
  }

  public String method() {
    return method;
  }

  /** Whether the mesh came from the last resort. */
  public boolean fallback() {
    return fallback;
  }

  /** The planar domain that the mesh covers, for writers that need the true curves. */
  public Optional<Domain> domain() {
    Domain known = domain;
    return known == null ? Optional.empty() : Optional.of(known);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  public List<Figure> figures() {
    return Collections.unmodifiableList(figures);
  }

  /** Certified planar spline patches that parametrise the domain. Often empty. */
  public List<NurbsSurface> patches() {
    return Collections.unmodifiableList(patches);
  }

  /** More keys for the report. Values are strings, numbers, booleans, lists and maps. */
  public Map<String, Object> facts() {
    return Collections.unmodifiableMap(facts);
  }

  /** The time that each stage took. */
  public Map<String, Double> seconds() {
    return Collections.unmodifiableMap(seconds);
  }

  public MeshResult withMesh(QuadMesh other) {
    return changed(copy -> copy.mesh = other);
  }

  public MeshResult withMethod(String other) {
    return changed(copy -> copy.method = other);
  }

  public MeshResult withDomain(Domain other) {
    return changed(copy -> copy.domain = other);
  }

  public MeshResult asFallback() {
    return changed(copy -> copy.fallback = true);
  }

  public MeshResult withWarning(String warning) {
    return changed(copy -> copy.warnings.add(warning));
  }

  /** Adds a figure, in place of any with the same id. */
  public MeshResult withFigure(Figure figure) {
    return changed(
        copy -> {
          copy.figures.removeIf(old -> old.id().equals(figure.id()));
          copy.figures.add(figure);
        });
  }

  /** Replaces the patches. */
  public MeshResult withPatches(List<NurbsSurface> others) {
    return changed(
        copy -> {
          copy.patches.clear();
          copy.patches.addAll(others);
        });
  }

  public MeshResult withFact(String key, Object value) {
    return changed(copy -> copy.facts.put(key, value));
  }

  /** Adds to the time of a stage. */
  public MeshResult withSeconds(String stage, double time) {
    return changed(copy -> copy.seconds.merge(stage, time, Double::sum));
  }

  private MeshResult changed(Consumer<MeshResult> change) {
    MeshResult copy = new MeshResult(mesh, method);
    copy.fallback = fallback;
    copy.domain = domain;
    copy.warnings.addAll(warnings);
    copy.figures.addAll(figures);
    copy.patches.addAll(patches);
    copy.facts.putAll(facts);
    copy.seconds.putAll(seconds);
    change.accept(copy);
    return copy;
  }
}
