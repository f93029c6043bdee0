package dev.burin.io;

/** How an import stands. More kinds of failure may come. */
public enum ImportStatus {
    RUNNING,
    SUCCEEDED,
    CANCELLED,
    FILE_NOT_FOUND,
    /** The file is there, but the system would not give its content. */
    UNREADABLE,
    /** The file is in another format, or needs a feature of its format that is not supported. */
    UNSUPPORTED_FORMAT,
    /** The file is in a later version of its format. */
    NEWER_VERSION,
    /** The file is damaged, cut short, or breaks its format's rules. */
    MALFORMED,
    /** The model passes one of the {@link ImportLimits}, or does not fit in the heap. */
    OVER_LIMIT,
    /** Something other than the file was at fault, such as a destination that was deleted meanwhile. */
    FAILED
}
