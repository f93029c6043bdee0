package dev.burin.printing.device.dxf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A DXF file as the reference describes it, read with none of the writer's code. Reading checks its structure. */
final class DxfReading {
    record Tag(int code, String value) {}

    /** What lies between one group code 0 and the next, with the section and the block that it is in. */
    record Item(String type, String section, String block, List<Tag> tags) {
        Stream<String> all(int code) {
            return tags.stream().filter(tag -> tag.code == code).map(Tag::value);
        }

        String text(int code) {
            return all(code).findFirst().orElseThrow();
        }

        double number(int code) {
            return Double.parseDouble(text(code));
        }

        Point2D point(int code) {
            return new Point2D.Double(number(code), number(code + 10));
        }

        /** Returns the ends of a line or an arc. */
        Stream<Point2D> ends() {
            return type.equals("LINE")
                    ? Stream.of(point(10), point(11))
                    : Stream.of(50, 51)
                            .map(code -> Math.toRadians(number(code)))
                            .map(angle -> new Point2D.Double(
                                    number(10) + number(40) * Math.cos(angle),
                                    number(20) + number(40) * Math.sin(angle)));
        }
    }

    private final List<Item> items = new ArrayList<>();

    DxfReading(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String section = "";
        String block = "";
        for (int at = 0; at < lines.size(); ) {
            assertThat(lines.get(at).strip()).isEqualTo("0");
            String type = lines.get(at + 1);
            List<Tag> tags = new ArrayList<>();
            for (at += 2; at < lines.size() && !lines.get(at).strip().equals("0"); at += 2) {
                tags.add(new Tag(Integer.parseInt(lines.get(at).strip()), lines.get(at + 1)));
            }
            var item = new Item(type, section, block, tags);
            items.add(item);
            section = type.equals("SECTION") ? item.text(2) : type.equals("ENDSEC") ? "" : section;
            block = type.equals("BLOCK") ? item.text(2) : type.equals("ENDBLK") ? "" : block;
        }
        checkStructure();
    }

    List<Item> entities() {
        return items.stream()
                .filter(item -> item.section.equals("ENTITIES") && !item.type.equals("ENDSEC"))
                .toList();
    }

    List<Item> entities(String type) {
        return entities().stream().filter(item -> item.type.equals(type)).toList();
    }

    List<Item> block(String name) {
        return items.stream().filter(item -> item.block.equals(name)).toList();
    }

    Item entry(String table, String name) {
        return items.stream()
                .filter(item -> item.type.equals(table) && item.text(2).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + table + " is named " + name));
    }

    String variable(String name) {
        List<Tag> header = items.get(0).tags;
        return header.get(header.indexOf(new Tag(9, name)) + 1).value;
    }

    private void checkStructure() {
        assertThat(items.stream().filter(item -> item.type.equals("SECTION")).map(item -> item.text(2)))
                .containsExactly("HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS");
        assertThat(items.get(items.size() - 1).type).isEqualTo("EOF");
        List<Item> body = items.subList(1, items.size());
        Set<String> handles = new HashSet<>(Set.of("0"));
        long seed = Long.parseLong(variable("$HANDSEED"), 16);
        assertThat(body.stream().flatMap(item -> item.all(item.type.equals("DIMSTYLE") ? 105 : 5)))
                .allMatch(handle -> Long.parseLong(handle, 16) < seed && handles.add(handle));
        assertThat(body.stream().flatMap(item -> Stream.of(330, 340, 350, 390).flatMap(item::all)))
                .allMatch(handles::contains);
        Map.of(8, "LAYER", 6, "LTYPE", 7, "STYLE")
                .forEach((code, table) ->
                        body.stream().flatMap(item -> item.all(code)).distinct().forEach(name -> entry(table, name)));
        for (Item dimension : entities("DIMENSION")) {
            entry("DIMSTYLE", dimension.text(3));
            String owner = entry("BLOCK_RECORD", dimension.text(2)).text(5);
            assertThat(block(dimension.text(2))).allMatch(item -> item.text(330).equals(owner));
        }
    }
}
