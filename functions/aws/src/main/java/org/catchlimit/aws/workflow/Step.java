package org.catchlimit.aws.workflow;

import java.io.IOException;
import org.catchlimit.core.contract.Progress;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.text.Json;

/** One function's work: JSON in, JSON out. */
@FunctionalInterface
interface Step {
  /** More threads than processors, since much of a function's time is spent waiting for S3. */
  Workers WORKERS = new Workers(6, Progress.NONE);

  Json take(Json event) throws IOException;
}
