package dev.burin.sandbox.status;

import dev.burin.sandbox.tool.Tools;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Widgets;
import dev.burin.sandbox.workspace.Workspace;
import dev.burin.swing.panel.Viewer;
import dev.burin.view.View;
import java.awt.BorderLayout;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;

/** Says what the tool expects next, or for a while what has just happened, and shows background work. */
public final class StatusBar {
    private static final int REMARK_MILLIS = 5000;

    public final JPanel panel = new JPanel(new BorderLayout());

    private final Tools tools;
    private final Jobs jobs;
    private final JLabel hint = Widgets.label("");
    private final JLabel jobLabel = Widgets.label("");
    private final JProgressBar progress = Widgets.named(new JProgressBar(0, 1000), "Progress");
    private final JComponent jobRow;
    private final Timer remarkTimer = new Timer(REMARK_MILLIS, event -> showHint());
    private boolean hinting = true;

    public StatusBar(Workspace workspace, Tools tools, Jobs jobs) {
        this.tools = tools;
        this.jobs = jobs;
        hint.setName("Status");
        AbstractButton cancel = new MenuAction(
                        "Cancel",
                        () -> jobs.latest().ifPresent(job -> job.cancel().run()))
                .button();
        Widgets.styled(
                cancel, "toolbar.margin: 0,8,0,8; toolbar.spacingInsets: 0,0,0,0; foreground: $Component.linkColor");
        jobRow = Widgets.row(Widgets.padded(jobLabel, 0, 12, 0, 8), progress, Box.createHorizontalStrut(4), cancel);
        JLabel unit = Widgets.padded(Widgets.quietLabel(""), 5, 12, 6, 0);
        View view = workspace.views.main;
        Runnable showUnit = () ->
                unit.setText(view.unit().map(known -> "Unit: " + known.symbol()).orElse("No unit") + "   ·   "
                        + view.upAxis() + " up");
        panel.add(hint);
        panel.add(Widgets.row(jobRow, unit), BorderLayout.LINE_END);
        Widgets.padded(panel, 0, 12, 0, 12);
        workspace.views.changed.listen(showUnit);
        workspace.viewer.addPropertyChangeListener(event -> {
            if (event.getPropertyName().equals(Viewer.REMARK_PROPERTY)) {
                remark((String) event.getNewValue());
            }
        });
        tools.changed.listen(this::showHint);
        jobs.changed.listen(this::showJob);
        showUnit.run();
        showHint();
        showJob();
    }

    /** Shows a sentence for a few seconds. */
    public void remark(String text) {
        hint.setText(text);
        remarkTimer.restart();
    }

    /** Says whether to show the 3D tools' hints, which mean nothing in another tab. */
    public void setHinting(boolean shown) {
        hinting = shown;
        showHint();
    }

    public void stop() {
        remarkTimer.stop();
    }

    private void showHint() {
        remarkTimer.stop();
        hint.setText(hinting ? tools.status() : "");
    }

    private void showJob() {
        jobRow.setVisible(jobs.latest().isPresent());
        jobs.latest().ifPresent(job -> {
            jobLabel.setText(job.label());
            progress.setValue((int) (job.progress().getAsDouble() * progress.getMaximum()));
        });
    }
}
