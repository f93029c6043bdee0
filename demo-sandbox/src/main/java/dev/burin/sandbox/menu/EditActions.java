package dev.burin.sandbox.menu;

import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.History;
import dev.burin.sandbox.workspace.Material;
import dev.burin.sandbox.workspace.PartEdits;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.scene.Attribute;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.JColorChooser;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;

/** The Edit menu, whose part actions are also the context menu. */
public final class EditActions {
    private static final List<Map.Entry<String, Integer>> PALETTE = List.of(
            Map.entry("_Steel", 0xC9CFD6),
            Map.entry("Gr_aphite", 0x59616D),
            Map.entry("_Red", 0xD2453A),
            Map.entry("_Orange", 0xEE8A35),
            Map.entry("_Yellow", 0xEDC84A),
            Map.entry("_Green", 0x55A663),
            Map.entry("_Blue", 0x3F76B5),
            Map.entry("_Purple", 0x8E67BD));

    private static final double MAX_DENSITY = 1e6;

    final MenuAction undo;
    final MenuAction redo;

    private final Workspace workspace;
    private final PartEdits edits;
    private final List<MenuAction> visibility;
    private final List<MenuAction> colors;
    private final MenuAction otherColor;
    private final List<MenuAction> transparencies;
    private final MenuAction selectParent;

    public EditActions(Workspace workspace, PartEdits edits) {
        this.workspace = workspace;
        this.edits = edits;
        History history = workspace.history;
        undo = step("_Undo", history::undo, history::undoName).key("menu Z").icon(Icons.UNDO);
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        redo = step("_Redo", history::redo, history::redoName)
                .key(windows ? "menu Y" : "menu shift Z")
                .icon(Icons.REDO);
        visibility = List.of(
                onSelection("_Hide", edits::hide).key("H"),
                onSelection("_Show", edits::show),
                onSelection("_Isolate", edits::isolate).key("I"),
                new MenuAction("Show _All", edits::showAll).key("shift H"));
        colors = PALETTE.stream().map(this::color).toList();
        otherColor = onSelection("Ot_her…", this::chooseColor);
        transparencies = IntStream.of(0, 25, 50, 75, 90)
                .mapToObj(percent -> onSelection(
                        percent == 0 ? "_Opaque" : "_" + percent + "%", () -> edits.setOpacity(1 - percent / 100.0)))
                .toList();
        selectParent = onSelection("Select _Parent", this::selectParents).key("P");
    }

    public JMenu menu(MenuAction copy, Runnable find) {
        return Widgets.menu(
                "_Edit",
                List.of(undo, redo),
                List.of(copy),
                List.of(
                        new MenuAction("_Find Part", find).key("menu F"),
                        selectParent,
                        onSelection("Select _None", () -> workspace.select(List.of()))
                                .key("menu shift A")),
                visibility,
                appearance());
    }

    public JPopupMenu contextMenu(ViewActions view) {
        return Widgets.fill(
                new JPopupMenu(), List.of(view.fit, view.zoomToSelection, selectParent), visibility, appearance());
    }

    private List<?> appearance() {
        return List.of(
                Widgets.menu("C_olour", colors, List.of(otherColor)),
                Widgets.menu("_Transparency", transparencies),
                Widgets.menu("_Density", densities()));
    }

    /** Returns the choices of density, for the selection or with none for the whole model. */
    public List<MenuAction> densities() {
        List<MenuAction> choices = new ArrayList<>();
        for (Material material : Material.values()) {
            choices.add(new MenuAction(
                    material.title + "  (" + material.density + " kg/m³)", () -> edits.setDensity(material.density)));
        }
        choices.add(new MenuAction("Ot_her Density…", this::chooseDensity));
        choices.add(new MenuAction("Not _Known", () -> edits.setDensity(0)));
        return choices;
    }

    private void chooseDensity() {
        double now = workspace.selection().stream()
                .findFirst()
                .orElse(workspace.root())
                .path()
                .net(Attribute.DENSITY);
        Widgets.askText(
                workspace.views.canvas, "Density", "Density in kg/m³:", now > 0 ? UiText.plain(now) : "", typed -> {
                    double density = UiText.parse(typed).orElse(0);
                    if (density <= 0 || density > MAX_DENSITY) {
                        throw new IllegalArgumentException("that is not a number between 0 and a million");
                    }
                    edits.setDensity(density);
                });
    }

    private MenuAction step(String label, Runnable body, Supplier<Optional<String>> edit) {
        return new MenuAction(label, body)
                .captioned(() -> label.replace("_", "")
                        + edit.get().map(name -> " " + name).orElse(""))
                .enabledWhen(workspace.history.changed, () -> edit.get().isPresent());
    }

    private MenuAction onSelection(String label, Runnable body) {
        return new MenuAction(label, body)
                .enabledWhen(
                        workspace.selectionChanged, () -> !workspace.selection().isEmpty());
    }

    private MenuAction color(Map.Entry<String, Integer> entry) {
        var color = new Color(entry.getValue());
        MenuAction action = onSelection(entry.getKey(), () -> edits.setColor(color));
        action.putValue(Action.SMALL_ICON, Widgets.swatch(color));
        return action;
    }

    private void chooseColor() {
        Color now = workspace.selection().get(0).path().net(Attribute.FACE_COLOR);
        Color chosen = JColorChooser.showDialog(workspace.views.canvas, "Colour", now, false);
        if (chosen != null) {
            edits.setColor(chosen);
        }
    }

    private void selectParents() {
        workspace.select(workspace.selection().stream()
                .map(part -> part.parent().orElse(part))
                .toList());
    }
}
