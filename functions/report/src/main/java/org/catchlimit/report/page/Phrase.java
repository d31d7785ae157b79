package org.catchlimit.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of a sentence, so that a template can stress part of it and still escape it all. */
public record Phrase(String text, boolean bold) {
  private static final Pattern TONNAGE = Pattern.compile("\\d[\\d,.]* t\\b");

  /** The sentence, with each amount such as "46,669 t" as a bold phrase. */
  static List<Phrase> withTonnagesInBold(String sentence) {
    List<Phrase> phrases = new ArrayList<>();
    Matcher tonnage = TONNAGE.matcher(sentence);
    int done = 0;
    while (tonnage.find()) {
      phrases.add(new Phrase(sentence.substring(done, tonnage.start()), false));
      phrases.add(new Phrase(tonnage.group(), true));
      done = tonnage.end();
    }
    phrases.add(new Phrase(sentence.substring(done), false));
    return phrases;
  }
}
