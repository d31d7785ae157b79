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
import org.catchlimit.core.json.JsonBinder;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** What is read of EventBridge's event for an upload to S3. */
record UploadEvent(@Nullable Detail detail) {
  /** The object stays a map, since its "version-id" can be no component's name. */
  record Detail(@Nullable Map<String, Object> object) {}

  /** The uploaded object, and whether "cloud run" put it there. */
  record Upload(String key, boolean byCommand) {}

  /** Nothing if an execution's input is something else. */
  static Optional<UploadEvent> of(@Nullable Object input) {
    return input instanceof Map<?, ?> fields && "aws.s3".equals(fields.get("source"))
        ? Optional.of(JsonBinder.convert(fields, UploadEvent.class))
        : Optional.empty();
  }

  /** An event's key may or may not be URL-encoded. These are its readings, the likeliest first. */
  List<String> possibleKeys() {
    String key = field("key").orElse("");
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
  Optional<Upload> find(S3Store bucket) {
    String version = field("version-id").orElse(null);
    for (String key : possibleKeys()) {
      try {
        if (Request.ofUpload(key).isPresent()) {
          var found =
              bucket
                  .s3()
                  .headObject(head -> head.bucket(bucket.bucket()).key(key).versionId(version));
          return Optional.of(
              new Upload(key, found.metadata().containsKey(Layout.UPLOADED_BY_COMMAND)));
        }
      } catch (S3Exception fault) {
        if (!Set.of(400, 403, 404, 405).contains(fault.statusCode())) {
          throw fault;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> field(String name) {
    return Optional.ofNullable(detail)
        .map(Detail::object)
        .map(object -> object.get(name))
        .map(Object::toString);
  }
}
