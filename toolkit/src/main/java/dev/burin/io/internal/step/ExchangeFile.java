package dev.burin.io.internal.step;

import dev.burin.io.ImportJob;
import dev.burin.io.internal.step.brep.Units;
import dev.burin.io.internal.step.text.Entity;
import dev.burin.io.internal.step.text.StepFile;
import dev.burin.io.internal.step.text.Values;
import dev.burin.scene.LengthUnit;
import dev.burin.task.TaskContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One STEP file of an import, with its styles and units. */
final class ExchangeFile {
    final ImportJob job;
    final Path path;
    final StepFile entities;
    final Styles styles;
    /** The document's unit, which is that of the first file's top product. */
    LengthUnit unit = LengthUnit.MILLIMETER;

    private final Map<Integer, Optional<Units>> unitsOfContext = new HashMap<>();

    ExchangeFile(ImportJob job, Path path, TaskContext context) throws IOException {
        this.job = job;
        this.path = path;
        entities = new StepFile(StepBytes.read(job, path), context);
        for (int id : entities.repeatedIds()) {
            warn("more than one entity is numbered #" + id + "; the first is used");
        }
        styles = new Styles(entities, this::warn);
    }

    /** Returns a representation's own units, in millimetres. */
    Optional<Units> statedUnits(Entity representation) {
        Values attributes = representation.part("REPRESENTATION", 0);
        return attributes.isReference(2)
                ? unitsOfContext.computeIfAbsent(attributes.reference(2), id -> Units.of(attributes.entity(2)))
                : Optional.empty();
    }

    /** Returns a representation's units, in the document's. If it states none, they are taken to be those. */
    Units units(Entity representation) {
        return statedUnits(representation).map(units -> units.convertedTo(unit)).orElse(Units.PLAIN);
    }

    static List<Entity> itemsOf(Entity representation) {
        return representation.part("REPRESENTATION", 0).entities(1);
    }

    /** Returns a message with the file's name before it, unless it is the file that was opened. */
    String located(String message) {
        return path.equals(job.file()) ? message : "in " + path.getFileName() + ", " + message;
    }

    void warn(String warning) {
        job.warn(located(warning));
    }
}
