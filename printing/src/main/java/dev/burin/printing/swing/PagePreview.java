package dev.burin.printing.swing;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.internal.PrintingMessages;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * Shows a hardcopy's pages as they will print, beside controls for its paper, orientation, scale, style, resolution and
 * use of memory. Pages are drawn in the background. Use it on the event thread.
 */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
public final class PagePreview extends JPanel {
    /** The bound property that changes whenever the user or the host changes the hardcopy. */
    public static final String HARDCOPY_PROPERTY = "hardcopy";

    private final PageControls controls = new PageControls(this::apply);
    private final JLabel note = new JLabel(" ");
    private final JLabel position = new JLabel();
    private final JButton previous = new JButton("‹");
    private final JButton next = new JButton("›");
    private final JPanel pager = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
    private final PaperView paper;
    private Hardcopy hardcopy;
    private int page;
    // Why what the user typed was refused. It shows until the next change.
    private boolean complaining;

    public PagePreview(Hardcopy hardcopy) {
        super(new BorderLayout());
        this.hardcopy = Objects.requireNonNull(hardcopy, "hardcopy");
        paper = new PaperView(hardcopy, this::drawn);
        paper.setName("page");
        note.setName("note");
        note.putClientProperty("html.disable", true);
        position.setName("position");
        setUp(previous, "previous", -1);
        setUp(next, "next", 1);
        pager.add(previous);
        pager.add(position);
        pager.add(next);
        pager.setVisible(false);
        var status = new JPanel(new BorderLayout());
        status.setBorder(BorderFactory.createEmptyBorder(4, 12, 4, 6));
        status.add(note);
        status.add(pager, BorderLayout.LINE_END);
        // The bar keeps its height as the pager comes and goes, so that the page is not drawn again for it.
        status.add(Box.createVerticalStrut(next.getPreferredSize().height), BorderLayout.LINE_START);
        add(paper);
        add(controls, BorderLayout.LINE_END);
        add(status, BorderLayout.PAGE_END);
        controls.refresh(hardcopy);
    }

    /** Returns the hardcopy with the user's choices. */
    public Hardcopy hardcopy() {
        return hardcopy;
    }

    public void setHardcopy(Hardcopy newHardcopy) {
        Hardcopy old = hardcopy;
        hardcopy = Objects.requireNonNull(newHardcopy, "hardcopy");
        controls.refresh(hardcopy);
        if (!old.equals(hardcopy)) {
            turnTo(page);
            firePropertyChange(HARDCOPY_PROPERTY, old, hardcopy);
        }
    }

    private void setUp(JButton button, String name, int step) {
        button.setName(name);
        button.setToolTipText(PrintingMessages.get("preview." + name));
        button.getAccessibleContext().setAccessibleName(button.getToolTipText());
        button.addActionListener(event -> turnTo(Math.max(0, page + step)));
    }

    private void turnTo(int newPage) {
        page = newPage;
        complaining = false;
        say(PrintingMessages.get("preview.drawing"));
        paper.show(hardcopy, page);
    }

    private void apply(UnaryOperator<Hardcopy> change) {
        try {
            setHardcopy(change.apply(hardcopy));
        } catch (IllegalArgumentException mistyped) {
            controls.refresh(hardcopy);
            say(Diagnostics.causeOf(mistyped));
            complaining = true;
        }
    }

    private void drawn(PaperView.Outcome outcome) {
        page = outcome.page();
        if (!complaining) {
            say(outcome.note());
        }
        position.setText(PrintingMessages.get("preview.position", page + 1, outcome.pageCount()));
        previous.setEnabled(page > 0);
        next.setEnabled(page + 1 < outcome.pageCount());
        pager.setVisible(outcome.pageCount() > 1);
    }

    private void say(String text) {
        note.setText(Dialogs.sentence(text));
    }
}
