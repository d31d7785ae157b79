package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catchlimit.aws.storage.Layout;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.text.Json;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** An uploaded object, found from its EventBridge event. */
record UploadEvent(String key, boolean byCommand) {
  static boolean is(@Nullable Object input) {
    return input instanceof Map<?, ?> fields && "aws.s3".equals(fields.get("source"));
  }

  /** An event's key may or may not be URL-encoded. These are its readings, the likeliest first. */
  static List<String> readings(Json event) {
    String key = event.object("detail").object("object").text("key", "");
    try {
      return Stream.of(
              URLDecoder.decode(key, UTF_8), URLDecoder.decode(key.replace("+", "%2B"), UTF_8), key)
          .distinct()
          .toList();
    } catch (IllegalArgumentException notEncoded) {
      return List.of(key);
    }
  }

  /** The reading under which the event's version exists; nothing if the object is gone. */
  static Optional<UploadEvent> find(Json event, S3Store bucket) {
    Json object = event.object("detail").object("object");
    String version = object.has("version-id") ? object.text("version-id") : null;
    for (String key : readings(event)) {
      try {
        if (Request.ofUpload(key).isPresent()) {
          var found =
              bucket
                  .s3()
                  .headObject(head -> head.bucket(bucket.bucket()).key(key).versionId(version));
          return Optional.of(
              new UploadEvent(key, found.metadata().containsKey(Layout.UPLOADED_BY_COMMAND)));
        }
      } catch (S3Exception fault) {
        if (!Set.of(400, 403, 404, 405).contains(fault.statusCode())) {
          throw fault;
        }
      }
    }
    return Optional.empty();
  }
}
