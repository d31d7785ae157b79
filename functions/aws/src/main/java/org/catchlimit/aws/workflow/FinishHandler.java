package org.catchlimit.aws.workflow;

/** The Lambda function that ends a run. */
public final class FinishHandler extends Invocations {
  public FinishHandler() {
    super(Finisher::new);
  }
}
