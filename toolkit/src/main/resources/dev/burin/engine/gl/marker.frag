flat in vec4 gColor;
noperspective in vec2 gPlace;
uniform sampler2D image;
// Fragments that cover less are dropped.
uniform float leastCoverage;

out vec4 result;

void main() {
    float coverage = texelFetch(image, ivec2(gPlace), 0).a;
    if (coverage <= leastCoverage) {
        discard;
    }
    result = vec4(gColor.rgb, gColor.a * coverage);
}
