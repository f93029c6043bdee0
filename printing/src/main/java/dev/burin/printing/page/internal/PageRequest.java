package dev.burin.printing.page.internal;

import dev.burin.engine.render.FrameView;
import dev.burin.engine.render.Frames;
import dev.burin.printing.hiddenline.internal.ViewSolver;
import dev.burin.scene.LengthUnit;
import dev.burin.view.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A snapshot with the options for putting it on paper.
 *
 * @param name a named view's name, for its caption and bookmark
 */
public record PageRequest(Snapshot snapshot, PageSettings settings, Optional<String> name) {
    public PageRequest(Snapshot snapshot, PageSettings settings) {
        this(Objects.requireNonNull(snapshot, "snapshot"), settings, Optional.empty());
    }

    /** Returns the name on one line. */
    public Optional<String> caption() {
        return name.map(
                text -> text.replaceAll("[\\s\\p{Cc}\\u2028\\u2029]+", " ").strip());
    }

    public String title() {
        return Objects.requireNonNullElse(settings.title, snapshot.title());
    }

    public Optional<LengthUnit> unit() {
        return Optional.ofNullable(settings.unit).or(snapshot::unit);
    }

    /** Returns the points that a model unit measures at full size. Where a scale needs a unit, it is millimetres. */
    public double pointsPerUnit() {
        return unit().orElse(LengthUnit.MILLIMETER).millimeters() * PaperUnits.MM;
    }

    public List<FrameView> printableViews() {
        return Frames.of(snapshot).views().stream().map(ViewSolver::printable).toList();
    }
}
