package org.quadrille.io.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.TextOutput;

/**
 * Writes DXF groups, and the tables, blocks and objects that every AutoCAD 2000 drawing must have.
 */
final class DxfOutput {
  private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");

  /** More than the handles that all but layers and entities take. */
  private static final int FIXED_HANDLES = 64;

  private final TextOutput out;
  private final List<String> spaceHandles = new ArrayList<>();
  private int handles;

  DxfOutput(TextOutput out) {
    this.out = out;
  }

  /** Writes all that comes before the entities. */
  void begin(List<String> layers, int entities) {
    section("HEADER")
        .text(9, "$ACADVER")
        .text(1, "AC1015")
        .text(9, "$DWGCODEPAGE")
        .text(3, "ANSI_1252");
    text(9, "$HANDSEED").text(5, hex(FIXED_HANDLES + layers.size() + entities)).text(0, "ENDSEC");
    section("CLASSES").text(0, "ENDSEC").section("TABLES");
    table("VPORT", "", List.of(), name -> {});
    table(
        "LTYPE",
        "Linetype",
        List.of("ByBlock", "ByLayer", "Continuous"),
        name -> text(3, "").number(72, 65).number(73, 0).number(40, 0));
    table("LAYER", "Layer", layers, name -> number(62, 7).text(6, "Continuous").text(390, "0"));
    table(
        "STYLE",
        "TextStyle",
        List.of("Standard"),
        name -> number(40, 0).number(41, 1).text(3, "txt"));
    table("VIEW", "", List.of(), name -> {});
    table("UCS", "", List.of(), name -> {});
    table("APPID", "RegApp", List.of("ACAD"), name -> {});
    table("DIMSTYLE", "DimStyle", List.of("Standard"), name -> {});
    table("BLOCK_RECORD", "Block", SPACES, name -> spaceHandles.add(hex(handles)));
    text(0, "ENDSEC").section("BLOCKS");
    for (int i = 0; i < SPACES.size(); i++) {
      owned("BLOCK", spaceHandles.get(i), "AcDbEntity").text(8, "0").text(100, "AcDbBlockBegin");
      text(2, SPACES.get(i)).number(70, 0).point(10, Vec2.ZERO).text(3, SPACES.get(i)).text(1, "");
      owned("ENDBLK", spaceHandles.get(i), "AcDbEntity").text(8, "0").text(100, "AcDbBlockEnd");
    }
    text(0, "ENDSEC").section("ENTITIES");
  }

  /** Starts an entity in model space. */
  DxfOutput entity(String type, String layer, String subclass) {
    return owned(type, spaceHandles.get(0), "AcDbEntity").text(8, layer).text(100, subclass);
  }

  /** Writes all that comes after the entities. */
  void end() {
    text(0, "ENDSEC").section("OBJECTS").owned("DICTIONARY", "0", "AcDbDictionary");
    text(3, "ACAD_GROUP")
        .text(350, hex(handles + 1))
        .owned("DICTIONARY", hex(handles), "AcDbDictionary");
    text(0, "ENDSEC").text(0, "EOF");
  }

  DxfOutput text(int code, String value) {
    out.put(code < 10 ? "  " : code < 100 ? " " : "").row(code);
    for (char c : value.toCharArray()) {
      out.put(c < 128 ? String.valueOf(c) : "\\U+" + hex(0x10000 | c).substring(1));
    }
    out.end();
    return this;
  }

  DxfOutput number(int code, double value) {
    return text(code, Decimals.of(value));
  }

  DxfOutput point(int code, Vec2 point) {
    return number(code, point.x()).number(code + 10, point.y()).number(code + 20, 0);
  }

  private DxfOutput section(String name) {
    return text(0, "SECTION").text(2, name);
  }

  private void table(String type, String subclass, List<String> names, Consumer<String> body) {
    String handle = hex(++handles);
    text(0, "TABLE")
        .text(2, type)
        .text(5, handle)
        .text(330, "0")
        .text(100, "AcDbSymbolTable")
        .number(70, names.size());
    if (type.equals("DIMSTYLE")) {
      text(100, "AcDbDimStyleTable");
    }
    for (String name : names) {
      owned(type, handle, "AcDbSymbolTableRecord")
          .text(100, "AcDb" + subclass + "TableRecord")
          .text(2, name);
      if (!type.equals("BLOCK_RECORD")) {
        number(70, 0);
      }
      body.accept(name);
    }
    text(0, "ENDTAB");
  }

  private DxfOutput owned(String type, String owner, String subclass) {
    return text(0, type)
        .text(type.equals("DIMSTYLE") ? 105 : 5, hex(++handles))
        .text(330, owner)
        .text(100, subclass);
  }

  private static String hex(int number) {
    return Integer.toHexString(number).toUpperCase(Locale.ROOT);
  }
}
