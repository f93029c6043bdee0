out vec4 result;

#if defined(GRADIENT)
uniform vec4 upper;
uniform vec4 lower;
// The row at which the gradient starts, and its height.
uniform vec2 rows;

void main() {
    result = mix(upper, lower, (gl_FragCoord.y - rows.x) / rows.y);
}
#elif defined(SAMPLES)
uniform sampler2DMS image;

// Gives each pixel the depth of its farthest sample.
void main() {
    float farthest = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        farthest = max(farthest, texelFetch(image, ivec2(gl_FragCoord.xy), i).r);
    }
    gl_FragDepth = farthest;
}
#else
uniform sampler2D image;

void main() {
    result = texelFetch(image, ivec2(gl_FragCoord.xy), 0);
}
#endif
