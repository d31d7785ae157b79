package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.catchlimit.aws.storage.PassingFault;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.run.Analyses;
import org.catchlimit.core.text.Json;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.EnvironmentVariableCredentialsProvider;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** What the handlers share: the bucket, JSON in and out, faults by kind, and a line of log each. */
abstract class Invocations implements RequestStreamHandler {
  private final S3Calls calls = new S3Calls();
  private final Step step;
  private boolean cold = true;

  Invocations(BiFunction<S3Store, Analyses, Step> step) {
    S3Client s3 =
        S3Client.builder()
            .httpClient(UrlConnectionHttpClient.create())
            .region(Region.of(variable("AWS_REGION")))
            .credentialsProvider(EnvironmentVariableCredentialsProvider.create())
            .forcePathStyle(System.getenv("AWS_ENDPOINT_URL") != null)
            .serviceConfiguration(config -> config.expectContinueEnabled(false))
            .overrideConfiguration(config -> config.addExecutionInterceptor(calls))
            .build();
    this.step = step.apply(new S3Store(s3, variable("BUCKET")), Analyses.installed());
  }

  static String variable(String name) {
    return requireNonNull(System.getenv(name), name);
  }

  @Override
  public final void handleRequest(InputStream in, OutputStream out, Context context)
      throws IOException {
    long start = System.nanoTime();
    Json event = Json.parse(in.readAllBytes());
    Json log = new Json().with("level", "INFO").with("function", context.getFunctionName());
    Json answer = new Json();
    try {
      answer = step.take(event);
      out.write(answer.toString().getBytes(UTF_8));
    } catch (IOException | RuntimeException fault) {
      RuntimeException thrown = byKind(fault);
      log.with("level", "ERROR").with("message", thrown.getMessage());
      throw thrown;
    } finally {
      Json attempt =
          event.has("attempt")
              ? event.object("attempt")
              : answer.has("attempt") ? answer.object("attempt") : answer;
      log.with("run", attempt.fields().get("id"))
          .with(
              "execution",
              attempt.fields().getOrDefault("execution", event.fields().get("execution")));
      event.object("item").fields().forEach(log::with);
      log.with("ms", (System.nanoTime() - start) / 1_000_000)
          .with("sinceColdStartMs", cold ? ManagementFactory.getRuntimeMXBean().getUptime() : null)
          .with("peakMb", peakMegabytes())
          .with("s3", calls.drain());
      cold = false;
      System.out.println(log);
    }
  }

  /** The state machine retries a PassingFault, and nothing else that a function throws. */
  static RuntimeException byKind(Exception fault) {
    if (fault instanceof InvalidInput
        || fault instanceof RunFailure
        || fault instanceof PassingFault) {
      return (RuntimeException) fault;
    }
    if (fault instanceof AwsServiceException refusal) {
      String message = "S3 answered: " + refusal.getMessage();
      return refusal.isThrottlingException() || refusal.statusCode() >= 500
          ? new PassingFault(message, fault)
          : new RunFailure(message, fault);
    }
    boolean passing =
        fault instanceof SdkClientException
            || fault instanceof IOException
            || fault instanceof UncheckedIOException;
    return passing
        ? new PassingFault("S3 could not be read or written: " + fault.getMessage(), fault)
        : new RunFailure(RunFailure.describe(fault), fault);
  }

  /** The most memory that this process has held. */
  private static @Nullable Long peakMegabytes() {
    try {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .findFirst()
          .orElse(null);
    } catch (IOException notLinux) {
      return null;
    }
  }
}
