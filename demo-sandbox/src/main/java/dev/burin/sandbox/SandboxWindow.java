package dev.burin.sandbox;

import dev.burin.sandbox.file.DocumentFiles;
import dev.burin.sandbox.file.Exports;
import dev.burin.sandbox.file.Feedback;
import dev.burin.sandbox.file.FileDialogs;
import dev.burin.sandbox.file.FileDrop;
import dev.burin.sandbox.menu.Bars;
import dev.burin.sandbox.menu.EditActions;
import dev.burin.sandbox.menu.FileActions;
import dev.burin.sandbox.menu.ToolActions;
import dev.burin.sandbox.menu.ViewActions;
import dev.burin.sandbox.panel.Sidebar;
import dev.burin.sandbox.status.Jobs;
import dev.burin.sandbox.status.NoticeBar;
import dev.burin.sandbox.status.StatusBar;
import dev.burin.sandbox.tool.CameraKeys;
import dev.burin.sandbox.tool.Tools;
import dev.burin.sandbox.ui.Logo;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Settings;
import dev.burin.sandbox.ui.Theme;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.ui.WindowBounds;
import dev.burin.sandbox.workspace.PartEdits;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.swing.SandboxCanvas;
import java.awt.BorderLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.JSeparator;
import javax.swing.WindowConstants;

/** Assembles the window from its parts, and closes it. */
final class SandboxWindow {
    final JFrame frame;
    final Workspace workspace;
    final DocumentFiles files;
    final Jobs jobs;

    private final Settings settings;
    private final StatusBar status;
    private final Sidebar sidebar;
    private boolean leaving;

    SandboxWindow(Settings settings) {
        this.settings = settings;
        Theme theme = settings.choice("theme", Theme.class).orElse(Theme.LIGHT);
        theme.install();
        frame = new JFrame();
        workspace = new Workspace();
        workspace.views.setTheme(theme);
        var notices = new NoticeBar();
        var tools = new Tools(workspace, settings);
        jobs = new Jobs((headline, cause) -> {
            leaving = false;
            notices.error(headline, cause);
        });
        status = new StatusBar(workspace, tools, jobs);
        var feedback = new Feedback(jobs, notices, status, new FileDialogs(frame, settings));
        files = new DocumentFiles(workspace, settings, feedback);
        var edits = new PartEdits(workspace, status::remark);
        var toolActions = new ToolActions(workspace, tools);
        sidebar = new Sidebar(workspace, tools, toolActions, edits, settings, status);

        SandboxCanvas canvas = workspace.views.canvas;
        sidebar.placeBeside(Widgets.stack(notices.panel, canvas, null));
        frame.add(Widgets.stack(null, sidebar.split, Widgets.stack(new JSeparator(), status.panel, null)));
        addBars(feedback, toolActions, edits);
        addKeys(tools);
        frame.setTransferHandler(new FileDrop(files::open));
        sidebar.parts.tree.setTransferHandler(frame.getTransferHandler());
        frame.setIconImages(Logo.images());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                canvas.requestFocusInWindow();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
        files.changed.listen(this::showTitle);
        workspace.history.changed.listen(this::showTitle);
        jobs.changed.listen(this::closeIfLeaving);
        showTitle();
        WindowBounds.keep(frame, settings);
    }

    /** Closes the window once the user's work is safe, and files that are being written are complete. */
    void quit() {
        files.afterSecuringWork(() -> {
            files.cancelReading();
            leaving = true;
            status.remark("Closing as soon as the work in the background is done.");
            closeIfLeaving();
        });
    }

    /** Closes the window without asking. */
    void close() {
        leaving = false;
        WindowBounds.remember(frame, settings);
        files.cancelReading();
        sidebar.close();
        status.stop();
        workspace.views.setSpinning(false);
        workspace.views.canvas.close();
        frame.dispose();
        settings.save();
    }

    private void addBars(Feedback feedback, ToolActions tools, PartEdits edits) {
        var file =
                new FileActions(files, new Exports(workspace, files, feedback, settings), settings, feedback.dialogs());
        var edit = new EditActions(workspace, edits);
        var view = new ViewActions(workspace, this::setTheme);
        SandboxCanvas canvas = workspace.views.canvas;
        JMenuBar menus = Widgets.named(new JMenuBar(), "Menus");
        Stream.of(
                        file.menu(this::quit),
                        edit.menu(file.copy, sidebar::find),
                        view.menu(sidebar.toggle),
                        tools.menu(jobs),
                        Bars.helpMenu(canvas))
                .forEach(menus::add);
        frame.setJMenuBar(menus);
        frame.add(
                Widgets.stack(null, Bars.toolBar(file, edit, tools, view, sidebar.toggle), new JSeparator()),
                BorderLayout.NORTH);
        canvas.setComponentPopupMenu(edit.contextMenu(view));
        sidebar.parts.setMenu(edit.contextMenu(view));
    }

    private void addKeys(Tools tools) {
        CameraKeys.install(workspace.views);
        // Bound on the whole window, Esc would no longer close menus.
        ((JComponent) frame.getContentPane())
                .registerKeyboardAction(
                        event -> tools.escape(),
                        MenuAction.stroke("ESCAPE"),
                        JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        Widgets.onKey(workspace.views.canvas, "F6", sidebar.parts.tree::requestFocusInWindow);
        Widgets.onKey(sidebar.parts.tree, "F6", workspace.views.canvas::requestFocusInWindow);
    }

    private void setTheme(Theme theme) {
        settings.put("theme", theme);
        theme.install();
        workspace.views.setTheme(theme);
    }

    private void showTitle() {
        boolean modified = workspace.history.isModified();
        frame.setTitle((modified ? "*" : "") + files.name() + " – Burin");
        frame.getRootPane().putClientProperty("Window.documentModified", modified);
    }

    private void closeIfLeaving() {
        if (leaving && jobs.latest().isEmpty()) {
            close();
        }
    }
}
