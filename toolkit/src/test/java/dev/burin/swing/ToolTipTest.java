package dev.burin.swing;

import static dev.burin.swing.CanvasFixture.act;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.view.Layout;
import dev.burin.view.View;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JToolTip;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;

class ToolTipTest {
    @Test
    void aPartsNameStaysTextWhileTheHostsOwnTipMayBeHtml() {
        act(() -> {
            var named = new View(CanvasFixture.cube().setName("<html><b>M6"));
            var canvas = new SandboxCanvas(Layout.grid(2, List.of(new View(), named)));
            canvas.setSize(800, 400);
            canvas.doLayout();
            assertThat(tipAt(canvas, 600).getTipText()).isNull();

            canvas.setToolTipProvider(ToolTipProvider.PART_NAME);
            canvas.setToolTipText("<html><i>empty");
            JToolTip onPart = tipAt(canvas, 600);
            assertThat(onPart.getTipText()).isEqualTo("<html><b>M6");
            assertThat(onPart.getClientProperty(BasicHTML.propertyKey)).isNull();
            assertThat(tipAt(canvas, 200).getClientProperty(BasicHTML.propertyKey))
                    .isNotNull();
        });
    }

    /** Makes the calls that Swing's manager does. */
    private static JToolTip tipAt(SandboxCanvas canvas, int x) {
        String text = canvas.getToolTipText(new MouseEvent(canvas, MouseEvent.MOUSE_MOVED, 0, 0, x, 200, 0, false));
        JToolTip tip = canvas.createToolTip();
        tip.setTipText(text);
        return tip;
    }
}
