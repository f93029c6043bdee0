// Gives each pixel the depth of its farthest sample.
uniform sampler2DMS depths;

void main() {
    float farthest = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        farthest = max(farthest, texelFetch(depths, ivec2(gl_FragCoord.xy), i).r);
    }
    gl_FragDepth = farthest;
}
