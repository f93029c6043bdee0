package dev.burin.sandbox.sample;

import dev.burin.geometry.Mesh;
import dev.burin.geometry.MeshBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Solids made by turning or extruding an outline, for the built-in sample. */
final class Profiles {
    private Profiles() {}

    /** Returns X and Y of a regular polygon, anticlockwise. */
    static double[] circle(double x, double y, double radius, int sides) {
        var xy = new double[2 * sides];
        for (int side = 0; side < sides; side++) {
            xy[2 * side] = x + radius * Math.cos(2 * Math.PI * side / sides);
            xy[2 * side + 1] = y + radius * Math.sin(2 * Math.PI * side / sides);
        }
        return xy;
    }

    /** Returns a square about the origin with rounded corners, anticlockwise. */
    static double[] roundedSquare(double half, double radius) {
        DoubleStream.Builder xy = DoubleStream.builder();
        for (int corner = 0; corner < 4; corner++) {
            double x = (corner == 0 || corner == 3 ? 1 : -1) * (half - radius);
            double y = (corner < 2 ? 1 : -1) * (half - radius);
            for (int step = 0; step <= 16; step++) {
                double angle = (corner + step / 16.0) * Math.PI / 2;
                xy.add(x + radius * Math.cos(angle)).add(y + radius * Math.sin(angle));
            }
        }
        return xy.build().toArray();
    }

    /**
     * Returns the outline of 20-degree involute teeth, anticlockwise, with a tooth on +X.
     *
     * @param inner how far the outline reaches inside the pitch circle, in modules
     * @param outer how far it reaches outside
     * @param play how much narrower each tooth is than half the pitch, in modules
     */
    static double[] teeth(int count, double module, double inner, double outer, double play) {
        double pressure = Math.toRadians(20);
        double pitch = module * count / 2;
        int steps = 7;
        DoubleStream.Builder xy = DoubleStream.builder();
        for (int point = 0; point < 2 * steps * count; point++) {
            int tooth = point / (2 * steps);
            int step = point % (2 * steps);
            double rise = (step < steps ? step : 2 * steps - 1 - step) / (steps - 1.0);
            double radius = pitch + module * (rise * (inner + outer) - inner);
            double roll = Math.acos(Math.min(1, pitch * Math.cos(pressure) / radius));
            double half = (Math.PI / 2 - play) / count + Math.tan(pressure) - pressure - Math.tan(roll) + roll;
            double angle = 2 * Math.PI * tooth / count + (step < steps ? -half : half);
            xy.add(radius * Math.cos(angle)).add(radius * Math.sin(angle));
        }
        return xy.build().toArray();
    }

    /** Extrudes an outline with holes, all anticlockwise, between two heights. */
    static Mesh extrude(double bottom, double top, double[] outline, List<double[]> holes) {
        List<double[]> loops = Stream.concat(Stream.of(outline), holes.stream()).toList();
        DoubleStream.Builder xyz = DoubleStream.builder();
        var upper = new int[loops.size()][];
        var lower = new int[loops.size()][];
        int next = 0;
        for (int loop = 0; loop < loops.size(); loop++) {
            double[] xy = loops.get(loop);
            int count = xy.length / 2;
            upper[loop] = new int[count];
            lower[loop] = new int[count];
            for (int i = 0; i < count; i++) {
                // Holes run the other way, so that their walls face inwards.
                int point = loop == 0 ? i : count - 1 - i;
                xyz.add(xy[2 * point]).add(xy[2 * point + 1]).add(top);
                xyz.add(xy[2 * point]).add(xy[2 * point + 1]).add(bottom);
                upper[loop][i] = next++;
                lower[loop][count - 1 - i] = next++;
            }
        }
        MeshBuilder mesh = Mesh.builder().positions(xyz.build().toArray());
        mesh.polygon(upper[0], Arrays.copyOfRange(upper, 1, upper.length));
        mesh.polygon(lower[0], Arrays.copyOfRange(lower, 1, lower.length));
        for (int[] ring : upper) {
            for (int i = 0; i < ring.length; i++) {
                int following = ring[(i + 1) % ring.length];
                mesh.polygon(new int[] {ring[i] + 1, following + 1, following, ring[i]});
            }
        }
        return mesh.build().recognized();
    }

    /** Turns a closed anticlockwise outline of radius and height pairs about Z. */
    static Mesh turn(int sides, double... outline) {
        int rings = outline.length / 2;
        DoubleStream.Builder xyz = DoubleStream.builder();
        for (int ring = 0; ring < rings; ring++) {
            double[] xy = circle(0, 0, outline[2 * ring], sides);
            for (int side = 0; side < sides; side++) {
                xyz.add(xy[2 * side]).add(xy[2 * side + 1]).add(outline[2 * ring + 1]);
            }
        }
        MeshBuilder mesh = Mesh.builder().positions(xyz.build().toArray());
        for (int ring = 0; ring < rings; ring++) {
            int after = (ring + 1) % rings;
            for (int side = 0; side < sides; side++) {
                int beside = (side + 1) % sides;
                if (outline[2 * ring] > 0) {
                    mesh.triangles(ring * sides + side, ring * sides + beside, after * sides + beside);
                }
                if (outline[2 * after] > 0) {
                    mesh.triangles(ring * sides + side, after * sides + beside, after * sides + side);
                }
            }
        }
        return mesh.build().recognized();
    }
}
