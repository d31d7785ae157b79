package org.catchlimit.aws.workflow;

import java.io.IOException;
import org.catchlimit.core.contract.Progress;
import org.catchlimit.core.contract.Workers;

/** One function's work. It reads its own record from the event's JSON, and answers with another. */
@FunctionalInterface
interface Step {
  /** More threads than processors, since much of a function's time is spent waiting for S3. */
  Workers WORKERS = new Workers(6, Progress.NONE);

  /** The answer of a step whose result stays in S3: {}. */
  record Stored() {}

  Record take(byte[] event) throws IOException;
}
