package org.catchlimit.core.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Reads from an .xlsx file's XML what fastexcel passes over: hidden columns, merged cells, and
 * whether formulas were calculated.
 */
final class XlsxTraits {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;

  private interface ElementReader {
    void read(XMLStreamReader element) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private final List<SheetTraits.Merge> merges = new ArrayList<>();
  private String sheetId = "";
  private boolean hidden;
  private boolean from1904;
  private boolean stale;
  private long zeros;
  private long valued;
  private int row;

  private XlsxTraits(ZipFile zip) {
    this.zip = zip;
  }

  static SheetTraits read(byte[] workbook, String sheet) throws IOException, XMLStreamException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook)).get()) {
      return new XlsxTraits(zip).of(sheet);
    }
  }

  private SheetTraits of(String sheet) throws IOException, XMLStreamException {
    String book = target("", xml -> attribute(xml, "Type").endsWith("/officeDocument"));
    forEachElement(book, xml -> ofWorkbook(xml, sheet));
    forEachElement(target(book, xml -> attribute(xml, "Id").equals(sheetId)), this::ofSheet);
    return new SheetTraits(
        hidden, hiddenRows, hiddenColumns, merges, from1904, new Formulas(stale, zeros, valued));
  }

  private void ofWorkbook(XMLStreamReader xml, String sheet) {
    switch (xml.getLocalName()) {
      case "workbookPr" -> from1904 |= isOn(xml, "date1904");
      case "calcPr" ->
          stale |=
              isOn(xml, "fullCalcOnLoad")
                  || (attribute(xml, "calcMode").equals("manual")
                      && attribute(xml, "calcOnSave").matches("0|false"));
      case "sheet" -> {
        if (attribute(xml, "name").equals(sheet)) {
          sheetId = attribute(xml, "id");
          hidden = attribute(xml, "state").matches("hidden|veryHidden");
        }
      }
      default -> {}
    }
  }

  private void ofSheet(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "col" -> {
        if (isOn(xml, "hidden") || isZero(attribute(xml, "width"))) {
          hiddenColumns.set(
              Integer.parseInt(attribute(xml, "min")) - 1,
              Math.min(MOST_COLUMNS, Integer.parseInt(attribute(xml, "max"))));
        }
      }
      case "row" -> {
        String number = attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        if (row <= MOST_ROWS && (isOn(xml, "hidden") || isZero(attribute(xml, "ht")))) {
          hiddenRows.set(row);
        }
      }
      case "c" -> ofCell(xml);
      case "mergeCell" -> {
        CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
        merges.add(
            new SheetTraits.Merge(
                range.getFirstRow() + 1,
                range.getLastRow() + 1,
                range.getFirstColumn(),
                range.getLastColumn()));
      }
      default -> {}
    }
  }

  private void ofCell(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    boolean formula = false;
    String value = null;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        formula |= xml.getLocalName().equals("f");
        if (xml.getLocalName().equals("v") || xml.getLocalName().equals("t")) {
          value = xml.getElementText();
        }
      }
    }
    if (!formula) {
      return;
    }
    // A calculated formula always has a value, which is empty only if it is text.
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      stale = true;
    } else if (isZero(value)) {
      zeros++;
    } else if (!value.isEmpty()) {
      valued++;
    }
  }

  /** The part that another points to by the relationship that is wanted; "" is the package. */
  private String target(String from, Predicate<XMLStreamReader> wanted)
      throws IOException, XMLStreamException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    List<String> targets = new ArrayList<>();
    forEachElement(
        folder + "_rels/" + from.substring(folder.length()) + ".rels",
        xml -> {
          if (wanted.test(xml)) {
            targets.add(attribute(xml, "Target"));
          }
        });
    String target = targets.get(0);
    return target.startsWith("/") ? target.substring(1) : folder + target;
  }

  private void forEachElement(String part, ElementReader reader)
      throws IOException, XMLStreamException {
    ZipArchiveEntry entry =
        Collections.list(zip.getEntries()).stream()
            .filter(each -> each.getName().equalsIgnoreCase(part))
            .findFirst()
            .orElseThrow();
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          reader.read(xml);
        }
      }
    }
  }

  /** In any namespace; "" if it is absent. */
  private static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  private static boolean isOn(XMLStreamReader xml, String name) {
    String value = attribute(xml, name);
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  private static boolean isZero(String number) {
    return number.startsWith("0") && number.matches("0(\\.0*)?");
  }
}
