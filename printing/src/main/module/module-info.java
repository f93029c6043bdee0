/** Exact hidden lines, hardcopy and drawings. */
module dev.burin.printing {
    requires transitive dev.burin.toolkit;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    // PDFBox has no descriptor in which to ask for these.
    requires jdk.unsupported;
    requires org.apache.commons.logging;
    requires org.apache.fontbox;

    exports dev.burin.printing;
    exports dev.burin.printing.drafting;
    exports dev.burin.printing.drawing;
    exports dev.burin.printing.hiddenline;
    exports dev.burin.printing.page;
    exports dev.burin.printing.swing;

    // The toolkit reads their strings.
    opens dev.burin.printing.drafting.internal.size to
            dev.burin.toolkit;
    opens dev.burin.printing.page.internal to
            dev.burin.toolkit;
    opens dev.burin.printing.swing.internal to
            dev.burin.toolkit;

    provides dev.burin.io.ExportFormat with
            dev.burin.printing.internal.PageFile.Pdf,
            dev.burin.printing.internal.PageFile.Svg,
            dev.burin.printing.internal.PageFile.Emf,
            dev.burin.printing.internal.DxfFormat;
}
