package org.catchlimit.escapement.input;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchlimit.core.settings.Kind;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Value;

/**
 * The value of the setting "quotas": tonnes, ascending, each once. The manifest shows it as it was
 * written.
 */
final class QuotaList extends AbstractList<Double> implements Setting.Structured {
  static final Kind<Double> TONNES =
      Kind.number(
          tonnes -> tonnes == 0 || (tonnes >= 1e-9 && tonnes <= 1e12),
          "a quota in tonnes, such as 40000");

  private static final int MOST = 10_000;
  private static final String NUMBER = "(\\d{1,13}(?:\\.\\d{1,9})?)";
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)" + NUMBER + "\\s*(?:[-:\\u2013]|to)\\s*" + NUMBER + "\\s*by\\s*" + NUMBER);
  private static final String EXPECTED =
      "quotas in tonnes, as a list or as a range such as 24000-60000 by 1000";

  private final List<Double> quotas;
  private final List<Object> written;

  private QuotaList(List<Double> quotas, List<Object> written) {
    this.quotas = quotas;
    this.written = written;
  }

  static QuotaList parse(Value value) throws Kind.Mismatch {
    SortedSet<Double> quotas = new TreeSet<>();
    List<Object> written = new ArrayList<>();
    for (Value item : value.asList()) {
      Matcher range = RANGE.matcher(item.shown());
      if (range.matches()) {
        quotas.addAll(
            steps(
                item,
                new BigDecimal(range.group(1)),
                new BigDecimal(range.group(2)),
                new BigDecimal(range.group(3))));
        written.add(range.group(1) + "-" + range.group(2) + " by " + range.group(3));
      } else {
        double quota = single(item);
        quotas.add(quota);
        written.add(quota);
      }
      if (quotas.size() > MOST) {
        throw new Kind.Mismatch(item, "at most 10,000 quotas in all");
      }
    }
    if (quotas.isEmpty()) {
      throw new Kind.Mismatch(value, EXPECTED);
    }
    return new QuotaList(List.copyOf(quotas), written);
  }

  private static double single(Value item) throws Kind.Mismatch {
    try {
      return TONNES.parse(item);
    } catch (Kind.Mismatch notANumber) {
      throw new Kind.Mismatch(item, EXPECTED);
    }
  }

  /** As R's seq: from the first, as far as the last. */
  private static List<Double> steps(Value item, BigDecimal first, BigDecimal last, BigDecimal step)
      throws Kind.Mismatch {
    if (step.signum() == 0 || first.compareTo(last) > 0 || last.doubleValue() > 1e12) {
      throw new Kind.Mismatch(
          item, "a range from the lower quota to the higher, in tonnes, by a step above 0");
    }
    BigDecimal count = last.subtract(first).divideToIntegralValue(step);
    if (count.doubleValue() >= MOST) {
      throw new Kind.Mismatch(
          item,
          "at most 10,000 quotas. Use a larger step: the limit quota is found between them anyway");
    }
    return IntStream.rangeClosed(0, count.intValue())
        .mapToObj(i -> first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
        .toList();
  }

  @Override
  public Double get(int index) {
    return quotas.get(index);
  }

  @Override
  public int size() {
    return quotas.size();
  }

  @Override
  public Object plain() {
    return written;
  }
}
