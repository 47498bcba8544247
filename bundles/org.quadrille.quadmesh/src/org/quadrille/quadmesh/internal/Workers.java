package org.quadrille.quadmesh.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs independent tasks on every core. */
final class Workers {
  private Workers() {}

  /** Each free core takes the next item, which balances tasks of unequal length. */
  static <T> void forEach(List<T> items, Consumer<T> task) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(items.size(), Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                task.accept(items.get(i));
              }
            });
  }
}
