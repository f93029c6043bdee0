package dev.burin.printing.page.internal.pagination;

import dev.burin.printing.page.Orientation;
import dev.burin.printing.page.Paper;
import dev.burin.printing.page.Scale;
import dev.burin.printing.page.internal.Medium;
import dev.burin.printing.page.internal.PageSettings;
import dev.burin.printing.page.internal.PaperUnits;
import dev.burin.printing.page.internal.layout.LabelPlacer;
import dev.burin.printing.page.internal.layout.PageLayout;
import dev.burin.printing.page.internal.layout.PageSource;
import dev.burin.printing.page.internal.pass.PageContent;
import dev.burin.task.TaskContext;
import dev.burin.text.internal.TextBlock;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pages of some requests, laid out but not yet drawn.
 *
 * @param scale the true scale of the first request, if it has one
 * @param bookmarks the names of the pages at which named views start, by their numbers from 0
 */
public record PageSet(
        String title, List<Page> pages, Optional<Scale> scale, List<String> warnings, Map<Integer, String> bookmarks) {
    /** Says what paper a device really gives when it is asked for some. */
    @FunctionalInterface
    public interface MediaSource {
        /** Files have any paper, to its very edge. */
        MediaSource ANY = Medium::of;

        Medium mediumFor(Paper paper, Orientation orientation);
    }

    public static PageSet of(List<PageSource> requests, MediaSource media) {
        return of(requests, media, TaskContext.unattended());
    }

    /** Lays out pages. A drawing's hidden lines are solved here, since the room for its dimensions depends on them. */
    public static PageSet of(List<PageSource> requests, MediaSource media, TaskContext context) {
        List<Page> pages = new ArrayList<>();
        List<PageLayout> layouts = new ArrayList<>();
        Map<Integer, String> bookmarks = new HashMap<>();
        for (PageSource request : requests) {
            request.caption().ifPresent(name -> bookmarks.put(pages.size(), name));
            PageSettings settings = request.settings();
            Paper tile = settings.tilePaper;
            double margin = settings.margin * PaperUnits.MM;
            Medium medium = (tile == null ? media : MediaSource.ANY).mediumFor(settings.paper, settings.orientation);
            Optional<Poster> poster = Stream.of(Orientation.values())
                    .flatMap(way -> Stream.ofNullable(tile).map(paper -> media.mediumFor(paper, way)))
                    .map(sheet -> new Poster(medium.within(margin), sheet, settings))
                    .min(Comparator.comparingInt(Poster::sheetCount));
            PageContent content = layOut(
                    request,
                    medium,
                    margin,
                    poster.map(Poster::seams).orElse(List.of()),
                    context.stage((double) layouts.size() / requests.size(), (layouts.size() + 1.0) / requests.size()));
            layouts.add(content.layout);
            pages.addAll(poster.map(fewest -> fewest.pages(content)).orElseGet(() -> List.of(Page.whole(content))));
        }
        Optional<String> glyphs = TextBlock.missingGlyphWarning(layouts.stream()
                .flatMap(layout -> layout.overlays().stream())
                .flatMap(overlay -> overlay.marks().texts().stream()));
        List<String> warnings = Stream.concat(warningsOf(requests, layouts), glyphs.stream())
                .distinct()
                .toList();
        return new PageSet(
                requests.get(0).title(), List.copyOf(pages), layouts.get(0).scale(), warnings, Map.copyOf(bookmarks));
    }

    /** Says which page a warning is about, unless it holds for every page. */
    private static Stream<String> warningsOf(List<PageSource> requests, List<PageLayout> layouts) {
        Set<String> common = new HashSet<>(layouts.get(0).warnings());
        layouts.forEach(layout -> common.retainAll(layout.warnings()));
        return IntStream.range(0, layouts.size())
                .boxed()
                .flatMap(i -> layouts.get(i).warnings().stream()
                        .map(warning -> common.contains(warning)
                                ? warning
                                : requests.get(i).locate(warning)));
    }

    /** Lays a request out on a rectangle of so many points, with no margin and no tiles. */
    public static Page filling(PageSource request, double width, double height) {
        return Page.whole(layOut(request, Medium.of(width, height), 0, List.of(), TaskContext.unattended()));
    }

    private static PageContent layOut(
            PageSource request, Medium medium, double margin, List<Line2D> seams, TaskContext context) {
        return new PageContent(request.layOut(medium, margin, new LabelPlacer(seams), context), request.settings());
    }

    /** Returns a set of just one of the pages. */
    public PageSet only(int page) {
        return new PageSet(
                title,
                List.of(pages.get(page)),
                pages.get(page).content().layout.scale(),
                warnings,
                Map.of());
    }

    /** Returns the part of some work's progress that belongs to one page. */
    public TaskContext stageOf(int page, TaskContext context) {
        return context.stage((double) page / pages.size(), (page + 1.0) / pages.size());
    }
}
