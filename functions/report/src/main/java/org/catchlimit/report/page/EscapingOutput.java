package org.catchlimit.report.page;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.WriterOutput;
import java.io.Writer;
import org.catchlimit.report.draw.Markup;

/** jte's escaping, after blanking the characters that neither HTML nor UTF-8 can carry. */
final class EscapingOutput extends OwaspHtmlTemplateOutput {
  EscapingOutput(Writer writer) {
    super(new WriterOutput(writer));
  }

  @Override
  public void writeUserContent(String text) {
    super.writeUserContent(Markup.printable(text));
  }
}
