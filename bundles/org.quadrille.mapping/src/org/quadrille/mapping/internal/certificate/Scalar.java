package org.quadrille.mapping.internal.certificate;

/** A number in which a proof can be carried out: exact, or rounded with a known error. */
public interface Scalar<T> {
  T plus(T other);

  T minus(T other);

  T times(T other);

  T over(T other);
}
