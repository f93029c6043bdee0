package dev.burin.io.internal.burin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burin.scene.Texture;
import dev.burin.task.TaskContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValueCodecsTest {
    @Test
    void versionOneTextureThatDoesNotRepeatIsClampedBothWays() {
        byte[] noImageNoNameNoRepeatWhite = {0, 0, 0, 1};
        var in = new Input(noImageNoNameNoRepeatWhite, 1, TaskContext.unattended());
        assertThat(ValueCodecs.TEXTURE.read(in, List.of()))
                .isEqualTo(Texture.NONE.withWrap(Texture.Wrap.CLAMP, Texture.Wrap.CLAMP));
    }
}
