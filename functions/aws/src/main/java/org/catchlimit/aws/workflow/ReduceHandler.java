package org.catchlimit.aws.workflow;

/** The Lambda function that makes a scenario's results. */
public final class ReduceHandler extends Invocations {
  public ReduceHandler() {
    super((bucket, analyses) -> new Worker(bucket, analyses)::reduce);
  }
}
