// Fills with an image, or with a blend from top to bottom.
in vec2 vUv;
#ifdef TEXTURED
uniform sampler2D image;
#else
uniform vec4 upper;
uniform vec4 lower;
// The row at which the blend starts, and its height.
uniform vec2 rows;
#endif

out vec4 result;

void main() {
#ifdef TEXTURED
    result = texture(image, vUv);
#else
    result = mix(upper, lower, (gl_FragCoord.y - rows.x) / rows.y);
#endif
}
