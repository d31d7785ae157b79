package org.catchlimit.aws.workflow;

/** The Lambda function that computes slices. */
public final class EvaluateHandler extends Invocations {
  public EvaluateHandler() {
    super((bucket, analyses) -> new Worker(bucket, analyses)::evaluate);
  }
}
