package dev.burin.sandbox.panel;

import dev.burin.annotation.Anchor;
import dev.burin.annotation.Annotation;
import dev.burin.annotation.Annotations;
import dev.burin.annotation.Balloon;
import dev.burin.annotation.Callout;
import dev.burin.annotation.Mark;
import dev.burin.annotation.Markup;
import dev.burin.annotation.Note;
import dev.burin.sandbox.menu.ReviewActions;
import dev.burin.sandbox.menu.Toolbar;
import dev.burin.sandbox.tool.MarkupTool;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.Theme;
import dev.burin.sandbox.ui.UiText;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.view.View;
import java.awt.EventQueue;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.DefaultListModel;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JList;

/** The note and markup tools with their colour and weight, and a list of what has been written and drawn. */
final class MarkupPanel {
    private record Row(Icon icon, String text, boolean drawn, Runnable select, Runnable delete) {}

    final JComponent panel;

    private final Workspace workspace;
    private final MarkupTool tool;
    private final DefaultListModel<Row> rows = new DefaultListModel<>();
    private final JList<Row> list = Lists.of("Notes and markup", rows, (row, label) -> {
        label.setIcon(row.icon());
        label.setText(row.text());
        if (!row.drawn()) {
            label.setForeground(Theme.color("quietText"));
        }
    });
    private final Signal changed = new Signal();
    private boolean marksShowed;
    private Object listedMarkup = Map.of();

    MarkupPanel(Workspace workspace, MarkupTool tool, ReviewActions actions, Consumer<String> remarks) {
        this.workspace = workspace;
        this.tool = tool;
        JComponent shapes = Widgets.row(actions.note.button(), Box.createHorizontalStrut(8));
        actions.shapes.forEach(shape -> shapes.add(shape.button()));
        JComponent footer = Widgets.row();
        actions.inks.forEach(ink -> footer.add(ink.button()));
        footer.add(Toolbar.dropDown("Weight", null, actions.weights()));
        footer.add(Box.createHorizontalGlue());
        footer.add(new MenuAction("Delete Note or Mark", this::delete)
                .icon(Icons.DELETE)
                .enabledWhen(changed, () -> !list.isSelectionEmpty())
                .button());
        panel = Widgets.stack(
                Widgets.padded(shapes, 6, 6, 4, 6), Widgets.scrolling(list), Widgets.padded(footer, 2, 6, 4, 6));
        list.addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting() && list.getSelectedIndices().length == 1) {
                list.getSelectedValue().select().run();
            }
            changed.fire();
        });
        Lists.onDelete(list, this::delete);
        workspace.history.changed.listen(this::update);
        // A named view's markup arrives only as the glide to it ends.
        workspace.views.main.addCameraListener(camera -> EventQueue.invokeLater(() -> {
            if (!listedMarkup.equals(workspace.views.main.attachments())) {
                update();
            }
            Markup markup = Markup.of(workspace.views.main);
            boolean marksShow = !markup.shown().isEmpty();
            if (marksShowed && !marksShow && !markup.list().isEmpty()) {
                remarks.accept("Markup shows only from where it was drawn. Click it in the Markup tab to go back.");
            }
            marksShowed = marksShow;
        }));
        Widgets.whenShown(panel, this::update);
    }

    private void update() {
        View view = workspace.views.main;
        listedMarkup = view.attachments();
        marksShowed = !Markup.of(view).shown().isEmpty();
        if (panel.isShowing()) {
            list.clearSelection();
            rows.clear();
            for (Annotation label : Annotations.of(view).list()) {
                Anchor.Status status = label.status();
                if (label instanceof Note || status == Anchor.Status.GONE) {
                    String text = label instanceof Callout own ? own.text().replace('\n', ' ') : "Measurement";
                    Icon icon = label instanceof Note
                            ? Icons.NOTE
                            : label instanceof Balloon ? Icons.BALLOON : Icons.MEASURE;
                    rows.addElement(new Row(
                            icon,
                            (status == Anchor.Status.GONE ? "Its part is gone: " : "") + text,
                            status == Anchor.Status.SHOWN,
                            () -> tool.select(label),
                            label::delete));
                }
            }
            for (Mark mark : Markup.of(view).list()) {
                String text = mark.text().isEmpty()
                        ? UiText.title(mark.kind())
                        : mark.text().replace('\n', ' ');
                rows.addElement(new Row(
                        ReviewActions.icon(mark.kind()),
                        text,
                        true,
                        () -> tool.select(mark),
                        () -> Markup.of(view).remove(mark)));
            }
        }
    }

    private void delete() {
        List<Row> doomed = list.getSelectedValuesList();
        workspace.editAnnotations(
                "Delete", () -> doomed.forEach(row -> row.delete().run()));
    }
}
