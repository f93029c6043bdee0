module host {
    requires dev.burin.printing;
    requires static jogl.all;

    provides dev.burin.io.ExportFormat with
            host.Report.Greeting;
}
