package dev.burin.printing.device.emf;

import dev.burin.geometry.internal.collect.DoubleList;
import dev.burin.scene.LinePattern;
import java.util.ArrayList;
import java.util.List;

/** Cuts polylines into their dashes, since office programs each read a pen's own pattern differently. */
final class Dashes {
    private Dashes() {}

    static List<double[]> of(List<double[]> polylines, LinePattern pattern) {
        if (pattern.isSolid()) {
            return polylines;
        }
        List<double[]> dashes = new ArrayList<>();
        double[] lengths = pattern.lengths();
        polylines.forEach(xy -> cut(xy, lengths, dashes));
        return dashes;
    }

    private static void cut(double[] xy, double[] lengths, List<double[]> dashes) {
        var dash = new DoubleList();
        dash.addAll(new double[] {xy[0], xy[1]});
        int phase = 0;
        // How far along the current segment the dash or gap ends.
        double ends = lengths[0];
        for (int at = 2; at < xy.length; at += 2) {
            double dx = xy[at] - xy[at - 2];
            double dy = xy[at + 1] - xy[at - 1];
            double length = Math.hypot(dx, dy);
            while (ends < length) {
                double[] point = {xy[at - 2] + dx * ends / length, xy[at - 1] + dy * ends / length};
                if (phase % 2 == 0) {
                    dash.addAll(point);
                    dashes.add(dash.toArray());
                }
                dash.clear();
                dash.addAll(point);
                phase = (phase + 1) % lengths.length;
                ends += lengths[phase];
            }
            dash.addAll(new double[] {xy[at], xy[at + 1]});
            ends -= length;
        }
        if (phase % 2 == 0) {
            dashes.add(dash.toArray());
        }
    }
}
