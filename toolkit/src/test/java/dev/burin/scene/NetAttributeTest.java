package dev.burin.scene;

import static dev.burin.scene.Attribute.FACE_COLOR;
import static dev.burin.scene.Scenes.CUBE;
import static dev.burin.scene.Scenes.drawn;
import static dev.burin.scene.Scenes.drawnColors;
import static dev.burin.scene.Scenes.faces;
import static dev.burin.scene.Scenes.netColor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.geometry.Shapes;
import dev.burin.image.RasterImage;
import dev.burin.view.View;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetAttributeTest {
    private final Segment model = new Segment("model");
    private final Segment part = model.child("part");
    private final Portfolio portfolio = new Portfolio();

    @Test
    void eachSourceOfAValueBeatsTheOneBefore() {
        assertThat(netColor(part)).isEqualTo(FACE_COLOR.defaultValue());
        model.set(FACE_COLOR, Color.RED);
        assertThat(netColor(part)).isEqualTo(Color.RED);
        part.pushStyle(Style.of(faces(Color.GREEN)));
        assertThat(netColor(part)).isEqualTo(Color.GREEN);
        part.pushStyle(Style.of(faces(Color.BLUE)));
        assertThat(netColor(part)).isEqualTo(Color.BLUE);
        part.set(FACE_COLOR, Color.PINK);
        assertThat(netColor(part)).isEqualTo(Color.PINK);
        model.lock(FACE_COLOR);
        assertThat(netColor(part)).isEqualTo(Color.RED);
        model.unlock(FACE_COLOR);
        part.unset(FACE_COLOR).popStyle();
        assertThat(netColor(part)).isEqualTo(Color.GREEN);
    }

    @Test
    void highestLockWinsEvenOnADefault() {
        model.lock(FACE_COLOR);
        part.set(FACE_COLOR, Color.RED).lock(FACE_COLOR).set(Attribute.OPACITY, 0.5);
        assertThat(netColor(part.child("below"))).isEqualTo(FACE_COLOR.defaultValue());
        assertThat(part.ownerPath().net(Attribute.OPACITY)).isEqualTo(0.5);
    }

    @Test
    void styleCarriesItsLocks() {
        model.pushStyle(Style.of(faces(Color.RED).lock(FACE_COLOR)));
        assertThat(netColor(part.set(FACE_COLOR, Color.BLUE))).isEqualTo(Color.RED);
    }

    @Test
    void lockReachesThroughAnIncludeButNotFromTheIncludedSegmentsOwner() {
        Segment shared =
                new Segment().set(FACE_COLOR, Color.RED).lock(FACE_COLOR).child("shared");
        shared.set(FACE_COLOR, Color.BLUE).insert(CUBE);
        model.include(shared);
        part.set(FACE_COLOR, Color.GREEN).lock(FACE_COLOR).include(shared);
        assertThat(drawnColors(model)).containsExactly(Color.GREEN, Color.BLUE);
    }

    @Test
    void nearestPortfolioAndLastPushedAreSearchedFirst() {
        part.pushStyle(Style.named("paint"));
        model.pushPortfolio(defining(Color.RED));
        assertThat(netColor(part)).isEqualTo(Color.RED);
        model.pushPortfolio(defining(Color.GREEN)).pushPortfolio(portfolio);
        assertThat(netColor(part)).isEqualTo(Color.GREEN);
        part.pushPortfolio(defining(Color.BLUE));
        assertThat(netColor(part)).isEqualTo(Color.BLUE);
        assertThat(netColor(part.popPortfolio())).isEqualTo(Color.GREEN);
    }

    @Test
    void stylesNestAndFollowTheirSources() {
        Segment inner = portfolio.defineStyle("inner").set(FACE_COLOR, Color.RED);
        Segment outer = new Segment().pushStyle(Style.named("inner"));
        model.pushPortfolio(portfolio);
        part.pushStyle(Style.of(outer));
        assertThat(netColor(part)).isEqualTo(Color.RED);
        inner.set(FACE_COLOR, Color.BLUE);
        assertThat(netColor(part)).isEqualTo(Color.BLUE);
        outer.delete();
        assertThat(part.styles()).isEmpty();
    }

    @Test
    void loopOfNamedStylesEnds() {
        portfolio.defineStyle("one").pushStyle(Style.named("two")).set(Attribute.GLOSS, 1.0);
        portfolio.defineStyle("two").pushStyle(Style.named("one")).set(FACE_COLOR, Color.RED);
        part.pushPortfolio(portfolio).pushStyle(Style.named("one"));
        assertThat(netColor(part)).isEqualTo(Color.RED);
        assertThat(part.ownerPath().net(Attribute.GLOSS)).isEqualTo(1);
    }

    @Test
    void styleMayTakeItsLookFromItsPortfoliosHolder() {
        model.set(FACE_COLOR, Color.RED).pushPortfolio(portfolio);
        portfolio.defineStyle("like the model").pushStyle(Style.of(model));
        Segment below = part.set(FACE_COLOR, Color.BLUE).child("below").pushStyle(Style.named("like the model"));
        assertThat(netColor(below)).isEqualTo(Color.RED);
    }

    @ParameterizedTest
    @CsvSource({"false,false,false", "true,false,true", "false,true,true", "true,true,false"})
    void conditionsGovernStylesAndIncludes(boolean x, boolean y, boolean expected) {
        Condition both = Condition.of("x").and(Condition.of("y"));
        Condition exactlyOne = Condition.of("x").or(Condition.of("y")).and(both.not());
        model.addCondition(x ? "x" : "other");
        part.addCondition(y ? "y" : "other")
                .pushStyle(Style.of(faces(Color.RED)).when(exactlyOne));
        Segment shared = new Segment();
        shared.insert(CUBE);
        part.include(shared, exactlyOne);
        assertThat(netColor(part).equals(Color.RED)).isEqualTo(expected);
        assertThat(drawn(model)).hasSize(expected ? 1 : 0);
        assertThat(model.bounds().isEmpty()).isNotEqualTo(expected);
    }

    @Test
    void undefinedStyleIsReportedOnce() {
        List<String> messages = new ArrayList<>();
        Handler handler = new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord logged) {
                messages.add(logged.getMessage());
            }
        };
        Logger logger = Logger.getLogger("dev.burin");
        logger.addHandler(handler);
        try {
            var view = new View(part.pushStyle(Style.named("misspelt")));
            part.translate(1, 0, 0);
            view.snapshot();
        } finally {
            logger.removeHandler(handler);
        }
        assertThat(messages)
                .filteredOn(message -> message.contains("\"misspelt\""))
                .hasSize(1);
        assertThat(part.ownerPath().netState().undefinedStyles()).containsExactly("misspelt");
    }

    @Test
    void namedTextureComesFromATextureOrElseAnImage() {
        RasterImage red = RasterImage.of(1, 1, new int[] {0xFFFF0000});
        RasterImage blue = RasterImage.of(1, 1, new int[] {0xFF0000FF});
        model.pushPortfolio(portfolio)
                .set(Attribute.TEXTURE, Texture.named("skin").withRepeating(false));
        assertThat(part.ownerPath().netState().texture()).isEmpty();
        portfolio.defineImage("skin", red);
        assertThat(part.ownerPath().netState().texture())
                .contains(Texture.of(red).withRepeating(false));
        portfolio.defineTexture("skin", Texture.of(blue));
        assertThat(part.ownerPath().netState().texture()).contains(Texture.of(blue));
    }

    @Test
    void boundsLeaveOutWhatIsNotDrawn() {
        model.insert(CUBE);
        part.insert(Shapes.polyline(new Vector3d(), new Vector3d(9, 0, 0)));
        assertThat(model.bounds().max().x()).isEqualTo(9);
        for (Attribute<Boolean> flag : List.of(Attribute.LINES_VISIBLE, Attribute.VISIBLE, Attribute.BOUNDED)) {
            part.set(flag, false);
            assertThat(model.bounds()).isEqualTo(CUBE.bounds()).isEqualTo(new View(model).bounds());
            part.unset(flag);
        }
    }

    @Test
    void everyAttributeIsFoundByItsName() {
        assertThat(Attribute.all())
                .allSatisfy(one -> assertThat(Attribute.named(one.name())).containsSame(one));
    }

    private static Portfolio defining(Color paint) {
        var defined = new Portfolio();
        defined.defineStyle("paint", faces(paint));
        return defined;
    }
}
