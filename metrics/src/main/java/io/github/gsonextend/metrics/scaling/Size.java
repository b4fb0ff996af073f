package io.github.gsonextend.metrics.scaling;

/** A list of chains of nested values. Each large size has ten times the values of its small one. */
public enum Size {
  FEW(2_500, 1),
  MANY(25_000, 1),
  SHALLOW(100, 25),
  DEEP(100, 250);

  final int chains;
  final int depth;

  Size(int chains, int depth) {
    this.chains = chains;
    this.depth = depth;
  }
}
