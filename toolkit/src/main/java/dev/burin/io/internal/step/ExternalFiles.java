package dev.burin.io.internal.step;

import dev.burin.io.ImportJob;
import dev.burin.io.internal.Diagnostics;
import dev.burin.io.internal.parse.InputFile;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepException;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.scene.LengthUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;

/** Reads the parts that an assembly keeps in files of their own, each once. */
final class ExternalFiles {
    private final ImportJob job;
    private final Map<ExchangeFile, Map<Integer, String>> names = new HashMap<>();
    private final Map<Path, Product> products = new HashMap<>();
    private final Set<Path> underWay = new HashSet<>();

    ExternalFiles(ImportJob job) throws IOException {
        this.job = job;
        underWay.add(job.file().toRealPath());
    }

    /** Gives a product what the file that its definition names holds, if it names one. */
    void fill(Product product, Entity definition, int depth) throws IOException {
        ExchangeFile referrer = product.file;
        String name = names.computeIfAbsent(referrer, file -> fileNames(file.entities))
                .get(definition.id());
        if (name == null) {
            return;
        }
        Optional<Path> path = job.find(name, referrer.path);
        if (path.isEmpty() || !isStep(path.get())) {
            referrer.warn(Diagnostics.quote(product.name) + " is left out: its file " + Diagnostics.quote(name)
                    + (path.isEmpty() ? " was not found" : " is not STEP"));
            return;
        }
        product.children.add(new Product.Occurrence(read(path.get(), referrer.unit, depth), new Matrix4d(), Set.of()));
    }

    private static boolean isStep(Path path) throws IOException {
        try (InputFile file = InputFile.open(path)) {
            return new StepReader().recognizes(file.read(0, 4096), file.length());
        }
    }

    private Product read(Path path, LengthUnit unit, int depth) throws IOException {
        Path real = path.toRealPath();
        Product product = products.get(real);
        if (product == null) {
            if (!underWay.add(real)) {
                throw job.malformed(path.getFileName() + " is a component of itself");
            }
            try {
                var file = new ExchangeFile(job, path, job.context().stage(0, 0));
                file.unit = unit;
                product = new ProductReader(file, this).read(depth);
            } catch (StepException | IllegalArgumentException damaged) {
                throw job.malformed("in " + path.getFileName() + ", " + Diagnostics.causeOf(damaged));
            }
            underWay.remove(real);
            products.put(real, product);
        }
        return product;
    }

    /** Returns the name of the file that stands for each product definition that has one. */
    private static Map<Integer, String> fileNames(StepFile file) {
        Map<Integer, String> ofDocument = new HashMap<>();
        for (Entity document : file.all("DOCUMENT_FILE")) {
            ofDocument.put(document.id(), document.text(0).isEmpty() ? document.text(1) : document.text(0));
        }
        for (Entity assignment : file.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT")) {
            // The name is either the identification, with the source as its folder, or else the source.
            String source = assignment.isReference(2) ? assignment.entity(2).text(0) : "";
            String id = assignment.text(0);
            String name = id.isEmpty() ? source : source.endsWith("/") || source.endsWith("\\") ? source + id : id;
            assignment
                    .entities(3)
                    .forEach(document ->
                            ofDocument.computeIfPresent(document.id(), (key, old) -> name.isEmpty() ? old : name));
        }
        Map<Integer, String> ofDefinition = new HashMap<>();
        for (Entity reference : file.all("APPLIED_DOCUMENT_REFERENCE")) {
            String name = ofDocument.get(reference.reference(0));
            for (Entity definition : name == null ? List.<Entity>of() : reference.entities(2)) {
                ofDefinition.putIfAbsent(definition.id(), name);
            }
        }
        for (Entity definition : file.all("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
            for (Entity document : definition.entities(4)) {
                ofDefinition.computeIfAbsent(definition.id(), id -> ofDocument.get(document.id()));
            }
        }
        return ofDefinition;
    }
}
