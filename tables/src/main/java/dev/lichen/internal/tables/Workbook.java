package dev.lichen.internal.tables;

import com.google.common.io.ByteStreams;
import dev.lichen.error.InputException;
import dev.lichen.internal.core.text.Choices;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.internal.tables.CsvTable.Row;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Finds the sheets of an Excel workbook, which is an archive of XML files. */
final class Workbook {
  private static final String BOOK = "xl/workbook.xml";
  private static final String LINKS = "xl/_rels/workbook.xml.rels";

  private final ZipFile zip;
  private final Map<String, String> pathsById = new HashMap<>();
  private final Map<String, String> pathsByName = new LinkedHashMap<>();
  private final List<String> visible = new ArrayList<>();
  private final List<String> stringsAndStyles = new ArrayList<>();
  private final CellValues values = new CellValues();
  private boolean stale;
  private boolean calculated;

  private Workbook(ZipFile zip) {
    this.zip = zip;
  }

  static boolean isOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry(BOOK) != null;
    } catch (IOException notAnArchive) {
      return false;
    }
  }

  /** Reads the named sheets or, if none is named, the visible ones with numbers, by their names. */
  static Map<String, List<Row>> sheets(Path file, List<String> names) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      requireSmall(zip);
      return new Workbook(zip).read(names);
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InputException("this workbook is damaged. Save it again, or as CSV.", e);
    }
  }

  // By unpacking, since an archive can misstate its sizes.
  private static void requireSmall(ZipFile zip) throws IOException {
    long room = CsvTable.MAX_BYTES;
    for (ZipEntry entry : zip.stream().toList()) {
      try (InputStream in = zip.getInputStream(entry)) {
        room -= ByteStreams.exhaust(ByteStreams.limit(in, room + 1));
      }
      if (room < 0) {
        throw new InputException(
            "this workbook is too large: the limit is "
                + Numbers.grouped(CsvTable.MAX_BYTES)
                + " bytes, unpacked");
      }
    }
  }

  private Map<String, List<Row>> read(List<String> names) throws IOException, XMLStreamException {
    XmlElement.read(zip, LINKS, this::addLink);
    XmlElement.read(zip, BOOK, this::addSetting);
    for (String path : stringsAndStyles) {
      if (zip.getEntry(path) != null) {
        XmlElement.read(zip, path, values::add);
      }
    }
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    for (String name : names.isEmpty() ? visible : names) {
      String path = pathsByName.get(name);
      if (path == null) {
        throw Choices.unknown("sheet", name, pathsByName.keySet());
      }
      Worksheet sheet = new Worksheet(values, stale);
      try {
        XmlElement.read(zip, path, sheet::add);
        if (!names.isEmpty() || visible.size() == 1 || sheet.holdsNumbers()) {
          sheets.put(name, sheet.rows(calculated));
        }
      } catch (InputException e) {
        throw pathsByName.size() > 1 ? e.at("sheet " + name) : e;
      }
    }
    if (sheets.isEmpty()) {
      throw new InputException("no visible sheet holds numbers");
    }
    return sheets;
  }

  private void addLink(XmlElement link) {
    String target = link.attribute("Target");
    String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    pathsById.put(link.attribute("Id"), path);
    String type = link.attribute("Type");
    calculated |= type.endsWith("/calcChain");
    if (type.endsWith("/sharedStrings") || type.endsWith("/styles")) {
      stringsAndStyles.add(path);
    }
  }

  private void addSetting(XmlElement element) throws XMLStreamException {
    switch (element.name()) {
      case "sheets" -> element.forEach("sheet", this::addSheet);
      case "calcPr" ->
          stale =
              element.is("fullCalcOnLoad", true)
                  || element.is("calcCompleted", false)
                  || (element.attribute("calcMode").equals("manual")
                      && element.is("calcOnSave", false));
      default -> {}
    }
  }

  private void addSheet(XmlElement sheet) {
    String name = sheet.attribute("name");
    pathsByName.put(name, pathsById.getOrDefault(sheet.attribute("id"), ""));
    if (List.of("", "visible").contains(sheet.attribute("state"))) {
      visible.add(name);
    }
  }
}
