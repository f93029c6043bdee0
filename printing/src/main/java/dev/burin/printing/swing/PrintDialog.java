package dev.burin.printing.swing;

import dev.burin.printing.Hardcopy;
import dev.burin.printing.internal.PrinterPaper;
import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.internal.PrintingMessages;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.util.List;
import java.util.Optional;
import javax.print.PrintService;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.DialogOwner;
import javax.print.attribute.standard.Media;
import javax.print.attribute.standard.MediaPrintableArea;
import javax.print.attribute.standard.MediaSize;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.OrientationRequested;
import org.jspecify.annotations.Nullable;

/** The JDK's print dialog, which starts from a hardcopy's paper and gives back the user's. It remembers the printer. */
final class PrintDialog {
    /** A job that the user has set up. */
    record Order(Hardcopy hardcopy, PrinterJob job, PrintRequestAttributeSet attributes) {}

    private static final double DIALOG_ROUNDING_MM = 0.5;

    private volatile @Nullable PrintService printer;

    /** Returns a job for the usual printer. Finding it may ask the network, so this is not for the event thread. */
    PrinterJob newJob() throws PrinterException {
        PrinterJob job = PrinterJob.getPrinterJob();
        List<PrintService> all = List.of(PrinterJob.lookupPrintServices());
        if (all.isEmpty()) {
            throw new PrinterException(PrintingMessages.get("error.noPrinter"));
        }
        PrintService last = printer;
        if (last != null && all.contains(last)) {
            job.setPrintService(last);
        } else if (job.getPrintService() == null) {
            job.setPrintService(all.get(0));
        }
        return job;
    }

    Optional<Order> show(Component parent, PrinterJob job, Hardcopy hardcopy) {
        var attributes = new HashPrintRequestAttributeSet();
        Optional<MediaSizeName> offered = new PrinterPaper(job.getPrintService())
                .mediaFor(hardcopy.tiles().orElse(hardcopy.paper()));
        offered.ifPresent(attributes::add);
        boolean landscape = hardcopy.orientation() == Orientation.LANDSCAPE;
        attributes.add(landscape ? OrientationRequested.LANDSCAPE : OrientationRequested.PORTRAIT);
        PrinterPaper.sizeOf(attributes.get(Media.class))
                .flatMap(size -> areaWithin(size, (float) hardcopy.margin()))
                .ifPresent(attributes::add);
        Optional.ofNullable(Dialogs.windowOf(parent)).map(DialogOwner::new).ifPresent(attributes::add);
        if (!showCentred(job, attributes, Dialogs.windowOf(parent))) {
            return Optional.empty();
        }
        attributes.remove(DialogOwner.class);
        printer = job.getPrintService();
        return Optional.of(new Order(withChoices(hardcopy, attributes), job, attributes));
    }

    // The JDK puts its dialog in the screen's corner whatever owns it, and never hands the window out.
    private static boolean showCentred(PrinterJob job, PrintRequestAttributeSet attributes, @Nullable Window owner) {
        Toolkit toolkit = Toolkit.getDefaultToolkit();
        var centrer = new AWTEventListener() {
            @Override
            public void eventDispatched(AWTEvent event) {
                if (event.getSource() instanceof Dialog dialog && dialog.isModal() && dialog.isShowing()) {
                    toolkit.removeAWTEventListener(this);
                    dialog.setLocationRelativeTo(owner);
                }
            }
        };
        toolkit.addAWTEventListener(centrer, AWTEvent.HIERARCHY_EVENT_MASK);
        try {
            return job.printDialog(attributes);
        } finally {
            toolkit.removeAWTEventListener(centrer);
        }
    }

    static Hardcopy withChoices(Hardcopy hardcopy, PrintRequestAttributeSet attributes) {
        Hardcopy chosen = hardcopy;
        MediaSize size = PrinterPaper.sizeOf(attributes.get(Media.class)).orElse(null);
        if (size != null) {
            Paper paper = Paper.of(
                    Math.round(10 * size.getX(MediaSize.MM)) / 10.0, Math.round(10 * size.getY(MediaSize.MM)) / 10.0);
            chosen = hardcopy.tiles().isPresent() ? hardcopy.withTiles(paper) : hardcopy.withPaper(paper);
            if (attributes.get(MediaPrintableArea.class) instanceof MediaPrintableArea area) {
                double margin = widestMargin(size, area);
                chosen = Math.abs(margin - hardcopy.margin()) > DIALOG_ROUNDING_MM ? chosen.withMargin(margin) : chosen;
            }
        }
        // A poster's own orientation is not that of its sheets, which lie whichever way takes fewer.
        if (hardcopy.tiles().isEmpty()
                && attributes.get(OrientationRequested.class) instanceof OrientationRequested way) {
            boolean across =
                    way.equals(OrientationRequested.LANDSCAPE) || way.equals(OrientationRequested.REVERSE_LANDSCAPE);
            chosen = chosen.withOrientation(across ? Orientation.LANDSCAPE : Orientation.PORTRAIT);
        }
        return chosen;
    }

    private static Optional<MediaPrintableArea> areaWithin(MediaSize size, float margin) {
        float width = size.getX(MediaSize.MM) - 2 * margin;
        float height = size.getY(MediaSize.MM) - 2 * margin;
        return width > 0 && height > 0
                ? Optional.of(new MediaPrintableArea(margin, margin, width, height, MediaPrintableArea.MM))
                : Optional.empty();
    }

    // A hardcopy has one margin, and the widest of the four keeps the ink out of them all.
    private static double widestMargin(MediaSize size, MediaPrintableArea area) {
        float[] box = area.getPrintableArea(MediaPrintableArea.MM);
        double far = Math.max(size.getX(MediaSize.MM) - box[0] - box[2], size.getY(MediaSize.MM) - box[1] - box[3]);
        return Math.max(far, Math.max(box[0], box[1]));
    }
}
