package examples;

import dev.burin.geometry.Shapes;
import dev.burin.operator.Spinner;
import dev.burin.scene.Segment;
import dev.burin.swing.SandboxCanvas;
import dev.burin.time.TimerClient;
import dev.burin.time.TimerManager;
import dev.burin.time.TimerStyle;
import java.time.Duration;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.joml.Vector3d;

/** Spins a rotor in a window, which closes by itself. Argument: SECONDS */
public final class Timers {
    private Timers() {}

    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(() -> spinFor(Duration.ofSeconds(Long.parseLong(arguments[0]))));
    }

    private static void spinFor(Duration time) {
        var canvas = new SandboxCanvas();
        Segment rotor = canvas.view().model().child("rotor");
        rotor.insert(Shapes.box(new Vector3d(-30, -5, 0), new Vector3d(30, 5, 4)));
        canvas.view().fit();
        var frame = new JFrame("Timers");
        frame.add(canvas);
        frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
        frame.pack();
        frame.setVisible(true);

        TimerManager timers = canvas.timerManager();
        Spinner spinner = new Spinner(rotor, new Vector3d(0, 0, 1)).setDegreesPerSecond(90);
        timers.register(spinner);
        TimerClient stop = TimerClient.of(tick -> {
            spinner.unregister();
            frame.dispose();
        });
        timers.register(stop.setInterval(time).setStyle(TimerStyle.ONCE));
    }
}
