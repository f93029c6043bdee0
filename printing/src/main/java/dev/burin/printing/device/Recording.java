package dev.burin.printing.device;

import dev.burin.image.internal.PixelRows;
import dev.burin.task.TaskContext;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** Keeps what is drawn on it, to send to other devices later. Pixels wait in a file. Not thread-safe. */
public final class Recording implements Device {
    private interface Call {
        void sendTo(Device device) throws IOException;
    }

    private final FileChannel spool;
    private final List<Call> calls = new ArrayList<>();

    /** @param spool a file to append to, which recordings can share */
    public Recording(FileChannel spool) {
        this.spool = spool;
    }

    public void sendTo(Device device) throws IOException {
        for (Call call : calls) {
            call.sendTo(device);
        }
    }

    @Override
    public void beginPage(double width, double height) {
        calls.add(device -> device.beginPage(width, height));
    }

    @Override
    public void beginGroup(PageLayer pageLayer, Clip clip) {
        calls.add(device -> device.beginGroup(pageLayer, clip));
    }

    @Override
    public void image(Rectangle2D area, PixelRows pixels, int bandRows, TaskContext context) throws IOException {
        long start = spool.size();
        int width = pixels.width();
        var row = ByteBuffer.allocate(Integer.BYTES * width);
        var band = new int[pixels.bandRows() * width];
        OutputStream out = Channels.newOutputStream(spool.position(start));
        for (int y = 0; y < pixels.height(); y++) {
            if (y % pixels.bandRows() == 0) {
                pixels.source().read(y, Math.min(pixels.bandRows(), pixels.height() - y), band);
            }
            row.asIntBuffer().put(band, y % pixels.bandRows() * width, width);
            out.write(row.array());
        }
        var kept = new PixelRows(width, pixels.height(), true, (top, rows, into) -> {
            try {
                var in = new DataInputStream(
                        Channels.newInputStream(spool.position(start + (long) top * row.capacity())));
                for (int y = 0; y < rows; y++) {
                    in.readFully(row.array());
                    row.asIntBuffer().get(into, y * width, width);
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
        calls.add(device -> device.image(area, kept, bandRows, TaskContext.unattended()));
    }

    @Override
    public void stroke(Pen pen, List<Contour> contours) {
        calls.add(device -> device.stroke(pen, contours));
    }

    @Override
    public void fill(Shape shape, Color color) {
        calls.add(device -> device.fill(shape, color));
    }

    @Override
    public void text(TextRun textRun) {
        calls.add(device -> device.text(textRun));
    }

    @Override
    public void endPage() {
        calls.add(Device::endPage);
    }
}
