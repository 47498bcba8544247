package org.quadrille.geometry.internal.arrangement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the chains of loose curves that start at a free end, and so bound nothing. */
final class OpenChains {
  private OpenChains() {}

  /** The free ends of loose curves. */
  static List<Integer> ends(Drawing drawing, Network network) {
    int[] degrees = network.degrees();
    return network.pieces.stream()
        .filter(piece -> degrees[piece.from] == 1 || degrees[piece.to] == 1)
        .filter(piece -> drawing.owns(Drawing.OUTLINE, piece))
        .flatMap(piece -> Stream.of(piece.from, piece.to))
        .filter(vertex -> degrees[vertex] == 1)
        .toList();
  }

  /** Marks the chains from these ends as embedded. A chain runs on through what it crosses. */
  static Set<Piece> embed(Network network, List<Integer> ends) {
    Map<Integer, List<Piece>> stars = new HashMap<>();
    for (Piece piece : network.pieces) {
      if (!piece.embedded) {
        stars.computeIfAbsent(piece.from, v -> new ArrayList<>()).add(piece);
        stars.computeIfAbsent(piece.to, v -> new ArrayList<>()).add(piece);
      }
    }
    Set<Piece> chains = new HashSet<>();
    for (int end : ends) {
      int vertex = end;
      List<Piece> next = List.copyOf(stars.getOrDefault(vertex, List.of()));
      while (next.size() == 1) {
        Piece piece = next.get(0);
        piece.embedded = true;
        chains.add(piece);
        vertex = piece.other(vertex);
        next = stars.getOrDefault(vertex, List.of()).stream().filter(p -> !p.embedded).toList();
        if (next.size() > 1 && (network.crossings.contains(vertex) || next.size() > 2)) {
          next = next.stream().filter(p -> p.traces[0] == piece.traces[0]).toList();
        }
      }
    }
    return chains;
  }
}
