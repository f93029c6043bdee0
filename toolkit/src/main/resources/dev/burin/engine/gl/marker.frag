flat in vec4 vColor;
noperspective in vec2 vPlace;
uniform sampler2D image;
// Fragments that cover less are dropped.
uniform float minCoverage;

out vec4 result;

void main() {
    float coverage = texelFetch(image, ivec2(vPlace), 0).a;
    if (coverage <= minCoverage) {
        discard;
    }
    result = vec4(vColor.rgb, vColor.a * coverage);
}
