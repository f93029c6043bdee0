package dev.burin.io.internal.ply;

import java.nio.ByteBuffer;

/** The type of a PLY property's values. */
enum PlyType {
    CHAR(1, "int8"),
    UCHAR(1, "uint8"),
    SHORT(2, "int16"),
    USHORT(2, "uint16"),
    INT(4, "int32"),
    UINT(4, "uint32"),
    LONG(8, "int64"),
    ULONG(8, "uint64"),
    FLOAT(4, "float32"),
    DOUBLE(8, "float64");

    final int bytes;
    final String sizedName;

    PlyType(int bytes, String sizedName) {
        this.bytes = bytes;
        this.sizedName = sizedName;
    }

    double read(ByteBuffer buffer) {
        return switch (this) {
            case CHAR -> buffer.get();
            case UCHAR -> buffer.get() & 0xFF;
            case SHORT -> buffer.getShort();
            case USHORT -> buffer.getChar();
            case INT -> buffer.getInt();
            case UINT -> (double) Integer.toUnsignedLong(buffer.getInt());
            case LONG, ULONG -> (double) buffer.getLong();
            case FLOAT -> buffer.getFloat();
            case DOUBLE -> buffer.getDouble();
        };
    }
}
