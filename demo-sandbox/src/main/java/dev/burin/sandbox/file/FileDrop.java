package dev.burin.sandbox.file;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes files that are dropped on the window. */
@SuppressWarnings("serial") // Handlers are never serialized.
public final class FileDrop extends TransferHandler {
    private final Consumer<List<Path>> taker;

    public FileDrop(Consumer<List<Path>> taker) {
        this.taker = taker;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        // After a move, the file manager would delete the originals.
        if (files && support.isDrop()) {
            if ((support.getSourceDropActions() & COPY) == 0) {
                return false;
            }
            support.setDropAction(COPY);
            support.setShowDropLocation(false);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<Path> files = ((List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
                    .stream().map(file -> ((File) file).toPath()).toList();
            // A prompt within the drop would keep the other program waiting.
            EventQueue.invokeLater(() -> taker.accept(files));
            return true;
        } catch (UnsupportedFlavorException | IOException | InvalidPathException unusable) {
            return false;
        }
    }
}
