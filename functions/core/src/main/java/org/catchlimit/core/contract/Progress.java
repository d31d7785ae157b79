package org.catchlimit.core.contract;

/** Hears how far a run has come. Steps may be reported from any thread. */
public interface Progress {
  Progress NONE = new Progress() {};

  default void stage(String name, long steps) {}

  default void step() {}
}
