package dev.lichen.internal.experiments.runner;

/** Counts the finished steps of a long job. Threads may share it. */
public interface Progress extends AutoCloseable {
  void step();

  @Override
  default void close() {}

  /** Where jobs show their progress. */
  interface Display {
    Display NONE = (label, total) -> () -> {};

    Progress start(String label, long total);
  }
}
