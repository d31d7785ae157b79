package org.catchlimit.escapement.output;

import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.text.Listing;

/** The advice of several runs in one table. */
public final class Compared {
  private Compared() {}

  public static Listing advice(List<Member> members) {
    return new Listing(
        "comparison",
        Stream.concat(Stream.of("scenario"), AdviceFiles.ADVICE_COLUMNS.stream()).toList(),
        rows -> {
          for (Member member : members) {
            if (member.finished()) {
              new Digest(member.manifest())
                  .advice()
                  .forEach(
                      advice ->
                          rows.add(
                              Stream.concat(
                                      Stream.of(member.name()), AdviceFiles.cells(advice).stream())
                                  .toArray()));
            }
          }
        });
  }
}
