package org.quadrille.mesh;

import java.util.List;
import java.util.Optional;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.internal.Extensions;

/** The registered meshers. A mesher's class is loaded when it is first asked for. */
public final class Meshers {
  private static final String POINT = "org.quadrille.mesh.meshers";

  /** A registered mesher: its value for {@code --method}, and its name and summary for people. */
  public record Entry(String id, String name, String description) {}

  private Meshers() {}

  /** Every registered mesher, sorted by id. */
  public static List<Entry> all() {
    return Extensions.of(POINT).stream()
        .map(
            e ->
                new Entry(
                    Extensions.attribute(e, "id"),
                    Extensions.attribute(e, "name"),
                    Extensions.attribute(e, "description")))
        .toList();
  }

  /** The mesher with this id. Throws {@link InputException} if there is none. */
  public static Mesher get(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "there is no method '"
                        + id
                        + "'; choose from "
                        + String.join(", ", all().stream().map(Entry::id).toList())));
  }

  /** The mesher with this id, if one is registered. */
  public static Optional<Mesher> find(String id) {
    return Extensions.of(POINT).stream()
        .filter(e -> id.equals(e.getAttribute("id")))
        .findFirst()
        .map(e -> Extensions.create(e, Mesher.class));
  }
}
