package dev.burin.io.internal.write;

import dev.burin.io.internal.Diagnostics;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its target and then renamed. Whatever goes wrong, be it a full disk, a cancel, too
 * little heap or an interrupt from the terminal, the target stays as it was and nothing else is left.
 */
final class AtomicFile implements Closeable {
    /** Renames a file as {@link Files#move} does. Tests put another system's rules here. */
    @FunctionalInterface
    interface Mover {
        void move(Path from, Path to, CopyOption... options) throws IOException;
    }

    private static final Set<File> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(File::delete), "burin-cleanup"));
        } catch (IllegalStateException alreadyShuttingDown) {
            // A host that saves from its own shutdown hook still gets its file.
            UNFINISHED.clear();
        }
    }

    final Path target;
    final OutputStream stream;
    /** Whether the target was there when writing began. */
    final boolean replacing;

    private final Path temporary;
    // Made in advance, because deleting through it needs no heap.
    private final @Nullable File litter;
    private final OutputStream raw;

    AtomicFile(Path named) throws IOException {
        // A link keeps pointing to the file that it did.
        replacing = Files.exists(named);
        target = replacing ? named.toRealPath() : named.toAbsolutePath();
        requireWritable(target);
        temporary = target.resolveSibling(
                ".burin-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        litter = temporary.getFileSystem().equals(FileSystems.getDefault()) ? temporary.toFile() : null;
        if (litter != null) {
            UNFINISHED.add(litter);
        }
        try {
            raw = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            stream = new BufferedOutputStream(raw, 1 << 16);
            keepPermissions();
        } catch (IOException | RuntimeException | Error failure) {
            discard();
            throw failure;
        }
    }

    /** Gives the file its name, in place of any file that has it. */
    void replace(Mover mover) throws IOException {
        try {
            mover.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (AtomicMoveNotSupportedException unsupported) {
            mover.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
        } catch (FileSystemException refused) {
            if (!Files.exists(target) || !Files.exists(temporary)) {
                throw refused;
            }
            // Windows says only that access is denied, though both the folder and the file have proved writable.
            throw new IOException(
                    target.getFileName() + " could not be replaced, and is unchanged. If another program has it"
                            + " open, close it there and try again (" + Diagnostics.causeOf(refused) + ")",
                    refused);
        }
    }

    /** Gives the file its name, unless another has taken that meanwhile. */
    void create(Mover mover) throws IOException {
        try {
            mover.move(temporary, target);
        } catch (FileAlreadyExistsException taken) {
            throw inTheWay();
        }
    }

    IOException inTheWay() {
        return new IOException("it would overwrite " + target.getFileName() + "; move that, or choose another name");
    }

    /** Removes the temporary file, unless it was renamed. */
    @Override
    public void close() throws IOException {
        try {
            raw.close();
        } finally {
            discard();
        }
    }

    private void discard() throws IOException {
        if (litter == null) {
            Files.deleteIfExists(temporary);
        } else if (litter.delete() || !litter.exists()) {
            UNFINISHED.remove(litter);
        }
    }

    private void keepPermissions() throws IOException {
        if (replacing && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            } catch (FileSystemException unsupported) {
                System.getLogger("dev.burin")
                        .log(System.Logger.Level.DEBUG, "The volume has no permissions", unsupported);
            }
        }
    }

    private static void requireWritable(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException("this is a folder, not a file");
        }
        if (!Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
            throw new IOException("its folder does not exist");
        }
        if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
            throw new IOException(Files.isRegularFile(target) ? "the file is read-only" : "this is not a regular file");
        }
    }
}
