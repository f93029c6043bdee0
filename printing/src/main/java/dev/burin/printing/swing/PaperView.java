package dev.burin.printing.swing;

import dev.burin.io.internal.Diagnostics;
import dev.burin.printing.Hardcopy;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.PrintingMessages;
import dev.burin.task.Task;
import dev.burin.task.TaskContext;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import java.awt.print.PageFormat;
import java.util.function.Consumer;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Shows one page of a hardcopy, which it draws in the background. The last picture stays, faded, till the next. */
@SuppressWarnings("serial") // Nothing here uses Java serialization.
final class PaperView extends JComponent implements Accessible {
    private static final int PADDING = 16;
    private static final int SETTLE_MILLIS = 120;
    private static final Color VEIL = new Color(255, 255, 255, 150);

    /** What drawing a page found out. A page that could not be drawn has no image, and its note says why. */
    record Outcome(@Nullable BufferedImage image, int page, int pageCount, String note) {}

    private final Consumer<Outcome> listener;
    // Waits for a resize or a run of changes to end.
    private final javax.swing.Timer settle = new javax.swing.Timer(SETTLE_MILLIS, event -> draw());
    private final JPanel busySign = new JPanel(new BorderLayout(0, 8));
    private Hardcopy hardcopy;
    private int page;
    private @Nullable Task<Outcome> task;
    private @Nullable BufferedImage image;

    PaperView(Hardcopy hardcopy, Consumer<Outcome> listener) {
        this.hardcopy = hardcopy;
        this.listener = listener;
        settle.setRepeats(false);
        setPreferredSize(new Dimension(720, 540));
        var bar = new JProgressBar();
        bar.setIndeterminate(true);
        var words = new JLabel(PrintingMessages.get("preview.drawing"), SwingConstants.CENTER);
        words.setLabelFor(bar);
        busySign.setName("busy");
        busySign.setBorder(BorderFactory.createEmptyBorder(12, 20, 16, 20));
        busySign.add(words);
        busySign.add(bar, BorderLayout.PAGE_END);
        setLayout(new GridBagLayout());
        add(busySign);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                redraw();
            }
        });
    }

    void show(Hardcopy newHardcopy, int newPage) {
        hardcopy = newHardcopy;
        page = newPage;
        redraw();
    }

    @Override
    public void addNotify() {
        super.addNotify();
        redraw();
    }

    @Override
    public void removeNotify() {
        stop();
        super.removeNotify();
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
            accessibleContext.setAccessibleName(PrintingMessages.get("preview.page"));
        }
        return accessibleContext;
    }

    @Override
    protected void paintComponent(Graphics target) {
        var graphics = (Graphics2D) target.create();
        Color panel = getBackground();
        graphics.setColor(new Color(panel.getRed() * 4 / 5, panel.getGreen() * 4 / 5, panel.getBlue() * 4 / 5));
        graphics.fillRect(0, 0, getWidth(), getHeight());
        double width = image == null ? hardcopy.paper().width(hardcopy.orientation()) : image.getWidth();
        double height = image == null ? hardcopy.paper().height(hardcopy.orientation()) : image.getHeight();
        double factor = Math.min((getWidth() - 2 * PADDING) / width, (getHeight() - 2 * PADDING) / height);
        var paper = new Rectangle((int) Math.round(factor * width), (int) Math.round(factor * height));
        paper.setLocation((getWidth() - paper.width) / 2, (getHeight() - paper.height) / 2);
        graphics.setColor(new Color(0, 0, 0, 14));
        for (int spread = 1; spread <= 4; spread++) {
            graphics.fillRect(
                    paper.x - spread, paper.y - spread + 2, paper.width + 2 * spread, paper.height + 2 * spread);
        }
        graphics.setColor(Color.WHITE);
        graphics.fill(paper);
        if (image != null) {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(image, paper.x, paper.y, paper.width, paper.height, null);
        }
        if (busySign.isVisible()) {
            graphics.setColor(VEIL);
            graphics.fill(paper);
        }
        graphics.dispose();
    }

    private void redraw() {
        stop();
        if (isDisplayable()) {
            settle.restart();
            busySign.setVisible(true);
            repaint();
        }
    }

    private void stop() {
        settle.stop();
        if (task != null) {
            task.cancel();
            task = null;
        }
    }

    private void draw() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        double density = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
        double width = density * Math.max(1, getWidth() - 2 * PADDING);
        double height = density * Math.max(1, getHeight() - 2 * PADDING);
        Hardcopy shown = hardcopy;
        int wanted = page;
        Task<Outcome> started = Task.start(context -> drawPage(shown, wanted, width, height, context));
        task = started;
        var unused = started.future()
                .whenComplete((outcome, failure) -> SwingUtilities.invokeLater(() -> {
                    if (started.equals(task)) {
                        Outcome result =
                                failure == null ? outcome : new Outcome(null, 0, 0, Diagnostics.causeOf(failure));
                        image = result.image();
                        busySign.setVisible(false);
                        repaint();
                        listener.accept(result);
                    }
                }));
    }

    private static Outcome drawPage(Hardcopy hardcopy, int wanted, double width, double height, TaskContext context) {
        int page = Math.min(wanted, hardcopy.pageCount() - 1);
        PageFormat format = hardcopy.pageable().getPageFormat(page);
        double dpi = PaperUnits.INCH * Math.min(width / format.getWidth(), height / format.getHeight());
        BufferedImage image = hardcopy.toBufferedImage(page, Math.max(0.1, Math.min(dpi, 4800)), context);
        String note = hardcopy.warnings().isEmpty()
                ? hardcopy.trueScale()
                        .map(scale -> PrintingMessages.get("caption.scale", scale))
                        .orElse("")
                : String.join("; ", hardcopy.warnings());
        return new Outcome(image, page, hardcopy.pageCount(), note);
    }
}
