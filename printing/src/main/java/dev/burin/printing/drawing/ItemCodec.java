package dev.burin.printing.drawing;

import dev.burin.printing.drawing.internal.data.ArchiveReader;
import dev.burin.printing.drawing.internal.data.ArchiveWriter;
import dev.burin.printing.drawing.internal.data.Codec;
import java.util.List;

/** Stores an item of any type, after the name that files have for that type. */
final class ItemCodec {
    private record Type<T extends SheetItem>(String name, Class<T> type, Codec<T> codec) {
        void write(SheetItem item, ArchiveWriter out) {
            out.text(name);
            codec.write(type.cast(item), out);
        }
    }

    private static final List<Type<?>> TYPES = List.of(
            new Type<>("view", SheetView.class, SheetView.CODEC),
            new Type<>("dimension", SheetDimension.class, SheetDimension.CODEC),
            new Type<>("datum", DatumSymbol.class, DatumSymbol.CODEC),
            new Type<>("frame", ToleranceFrame.class, ToleranceFrame.CODEC),
            new Type<>("finish", SurfaceFinish.class, SurfaceFinish.CODEC),
            new Type<>("note", SheetNote.class, SheetNote.CODEC),
            new Type<>("balloon", SheetBalloon.class, SheetBalloon.CODEC),
            new Type<>("table", SheetTable.class, SheetTable.CODEC));

    static final Codec<SheetItem> ANY = Codec.of(ItemCodec::write, ItemCodec::read);

    private ItemCodec() {}

    private static void write(SheetItem item, ArchiveWriter out) {
        TYPES.stream().filter(type -> type.type.isInstance(item)).forEach(type -> type.write(item, out));
    }

    private static SheetItem read(ArchiveReader in) {
        String name = in.text();
        return TYPES.stream()
                .filter(type -> type.name.equals(name))
                .findFirst()
                .orElseThrow(() -> ArchiveReader.unknown(name))
                .codec
                .read(in);
    }
}
