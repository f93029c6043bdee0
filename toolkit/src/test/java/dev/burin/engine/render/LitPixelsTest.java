package dev.burin.engine.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class LitPixelsTest {
    @Test
    void pixelsLitTogetherAreExactlyThoseLitOneByOne() {
        var random = new Random(8);
        var together = new int[20_000];
        var alone = new int[together.length];
        var batch = new LitPixels();
        batch.begin(Lighting.DEFAULT, together);
        int color = 0;
        float gloss = 0;
        for (int i = 0; i < together.length; i++) {
            if (i == 0 || random.nextInt(1500) == 0) {
                color = random.nextInt();
                gloss = random.nextInt(5) / 4f;
            }
            var normal = new Vector3f(random.nextFloat(-3, 3), random.nextFloat(-3, 3), random.nextFloat(-1, 3));
            batch.setSurface(color, gloss);
            batch.add(i, normal.x, normal.y, normal.z);
            alone[i] = Lighting.DEFAULT.shade(normal, new Vector3f(), gloss, 0, color);
        }
        batch.flush();

        assertThat(together).isEqualTo(alone);
    }
}
