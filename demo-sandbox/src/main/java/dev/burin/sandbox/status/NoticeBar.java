package dev.burin.sandbox.status;

import com.formdev.flatlaf.util.UIScale;
import dev.burin.sandbox.ui.Icons;
import dev.burin.sandbox.ui.MenuAction;
import dev.burin.sandbox.ui.Signal;
import dev.burin.sandbox.ui.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** A strip above the canvas for errors, warnings and news. It stays until it is dismissed, and blocks nothing. */
public final class NoticeBar {
    private static final int MAX_DETAILS_HEIGHT = 76;

    /** Fires for each notice. */
    public final Signal raised = new Signal();

    public final JPanel panel = new JPanel(new BorderLayout());

    private final JLabel headline = Widgets.styled(Widgets.label(""), "font: bold");
    private final JTextArea details = Widgets.paragraph("Notice details");
    private final JScrollPane scroll = Widgets.scrolling(details);

    public NoticeBar() {
        headline.setName("Notice");
        scroll.setOpaque(false);
        scroll.getViewport().setOpaque(false);
        JPanel text = Widgets.stack(Widgets.padded(headline, 0, 0, 3, 0), scroll, null);
        text.setOpaque(false);
        panel.add(text);
        MenuAction close = new MenuAction("Dismiss", this::dismiss).icon(Icons.CLOSE);
        panel.add(Widgets.row(close.button()), BorderLayout.LINE_END);
        Widgets.padded(panel, 8, 14, 8, 8).setVisible(false);
        details.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                fitDetails();
            }
        });
    }

    public void error(String title, String cause) {
        show("errorBackground", title, cause);
    }

    /** Shows warnings, if there are any. */
    public void warn(String title, List<String> warnings) {
        if (!warnings.isEmpty()) {
            show("warningBackground", title, String.join("\n", warnings));
        }
    }

    public void inform(String title, String news) {
        show("selection", title, news);
    }

    public void dismiss() {
        panel.setVisible(false);
    }

    private void show(String background, String title, String text) {
        Widgets.styled(panel, "background: $Burin." + background);
        headline.setText(title);
        details.setText(text);
        details.setCaretPosition(0);
        panel.setVisible(true);
        fitDetails();
        raised.fire();
    }

    private void fitDetails() {
        int tallest = UIScale.scale(MAX_DETAILS_HEIGHT);
        scroll.setPreferredSize(new Dimension(0, Math.min(tallest, details.getPreferredSize().height)));
        panel.revalidate();
    }
}
