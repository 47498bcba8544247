package org.quadrille.io.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrille.geometry.InputException;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Limit;

/** The layers, blocks and entities of a DXF file. Names are looked up in any letter case. */
final class Document {
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

  final List<Item> entities = new ArrayList<>();
  final Map<String, Item> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  final Map<String, Item> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private String section = "";
  private List<Item> owner = entities;
  private boolean complete;

  Document(Groups groups) {
    Item item = new Item("", "");
    for (int count = 0; !item.type.equals("EOF") && groups.next(); ) {
      if (groups.code == 0) {
        file(item);
        Limit.ENTITIES.check(++count);
        item = new Item(LegalNames.oneLine(groups.value).toUpperCase(Locale.ROOT), groups.place());
      } else if (groups.code < 240) {
        item.add(groups.code, unescaped(groups.value));
      }
    }
    file(item);
    if (!complete) {
      throw new InputException(
          groups.place()
              + ": the file ends "
              + (section.equals("ENTITIES") ? "inside its" : "without an")
              + " ENTITIES section");
    }
  }

  private void file(Item item) {
    switch (item.type) {
      case "SECTION" -> {
        section = item.text(2, "").toUpperCase(Locale.ROOT);
        owner = entities;
      }
      case "ENDSEC", "EOF" -> {
        complete |= section.equals("ENTITIES");
        section = "";
      }
      case "LAYER" -> layers.put(item.text(2, ""), item);
      case "BLOCK" -> {
        blocks.put(item.text(2, ""), item);
        owner = item.children;
      }
      case "VERTEX" -> {
        if (!owner.isEmpty()) {
          owner.get(owner.size() - 1).children.add(item);
        }
      }
      case "SEQEND", "ENDBLK" -> {}
      default -> {
        if (section.equals("ENTITIES") || section.equals("BLOCKS") && owner != entities) {
          owner.add(item);
        }
      }
    }
  }

  private static String unescaped(String text) {
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                m ->
                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
  }
}
