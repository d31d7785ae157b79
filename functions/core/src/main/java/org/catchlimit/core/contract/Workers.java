package org.catchlimit.core.contract;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.catchlimit.core.problem.RunFailure;

/** Runs numbered tasks on some threads, and hands their results on in order. */
public record Workers(int threads, Progress progress) {
  public static final Workers ONE = new Workers(1, Progress.NONE);

  /** Takes a task's result. */
  @FunctionalInterface
  public interface Sink<T> {
    void accept(T result) throws IOException;
  }

  public Workers {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, was " + threads);
    }
  }

  /** Fewer threads, if the heap could not hold a task of this size on each. */
  public Workers fitting(long bytesPerTask) {
    long room = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, bytesPerTask);
    return new Workers((int) Math.max(1, Math.min(threads, room)), progress);
  }

  /**
   * Runs tasks 0 to count − 1. Few results wait at a time, so memory does not grow with the count.
   * Of several faults, that of the first task is thrown.
   */
  public <T> void inOrder(String stage, int count, IntFunction<T> task, Sink<T> sink)
      throws IOException {
    progress.stage(stage, count);
    if (threads == 1 || count == 1) {
      for (int i = 0; i < count; i++) {
        sink.accept(task.apply(i));
        progress.step();
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Future<T>> waiting = new ArrayDeque<>();
      int started = 0;
      for (int done = 0; done < count; done++) {
        while (started < count && waiting.size() < 3 * threads) {
          int index = started++;
          waiting.add(pool.submit(() -> task.apply(index)));
        }
        sink.accept(waiting.remove().get());
        progress.step();
      }
    } catch (ExecutionException fault) {
      if (fault.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(fault.getCause());
    } catch (InterruptedException fault) {
      Thread.currentThread().interrupt();
      throw new RunFailure("The run was interrupted.", fault);
    } finally {
      stop(pool);
    }
  }

  /** Runs tasks that have no result. */
  public void each(String stage, int count, IntConsumer task) throws IOException {
    inOrder(
        stage,
        count,
        index -> {
          task.accept(index);
          return index;
        },
        index -> {});
  }

  /** Work that is given threads to use. */
  @FunctionalInterface
  public interface Work {
    void run(Workers workers) throws IOException;
  }

  /** Does some work, and meanwhile one long task on a thread of its own, if there are several. */
  public void alongside(Runnable task, Work work) throws IOException {
    new Workers(Math.min(2, threads), Progress.NONE)
        .each(
            "",
            2,
            index -> {
              try {
                if (index == 0) {
                  task.run();
                } else {
                  work.run(this);
                }
              } catch (IOException fault) {
                throw new UncheckedIOException(fault);
              }
            });
  }

  /** Waits for running tasks, so that none writes after its run has been cleared away. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(1, TimeUnit.HOURS);
    } catch (InterruptedException fault) {
      Thread.currentThread().interrupt();
    }
  }
}
