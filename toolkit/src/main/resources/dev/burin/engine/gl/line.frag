// Mirrors the coverage in LineRasterizer. RendererAgreementTest holds them together.
uniform vec4 color;
#ifndef HAIRLINE
noperspective in vec2 vPlace;
flat in vec3 vLine;
flat in vec2 vDepths;
uniform float width;
uniform float maxSquareEndWidth;
// Fragments that cover less are dropped.
uniform float minCoverage;
#endif
#ifdef DASHED
uniform float dashEnds[8];
uniform int dashCount;
#endif
#ifdef HIDDEN
// The period and the length of the dashes, and the window's corner in the whole picture.
uniform vec4 hiddenDash;
#endif

out vec4 result;

float unit(float value) {
    return clamp(value, 0.0, 1.0);
}

void main() {
    result = color;
#ifndef HAIRLINE
    float along = vPlace.x;
    float len = vLine.x;
    float coverage;
    if (width > maxSquareEndWidth) {
        coverage = unit(width / 2.0 + 0.5 - length(vec2(vPlace.y, along - clamp(along, 0.0, len))));
    } else {
        float overlap = 0.25 * min(len, 1.0);
        coverage = unit(width / 2.0 + 0.5 - abs(vPlace.y))
                * (unit(along + 0.5 + overlap) + unit(len - along + 0.5 + overlap) - 1.0);
    }
#ifdef DASHED
    float period = dashEnds[dashCount - 1];
    float phase = mod(vLine.y + along, period);
    float dashes = unit(phase - period + 0.5);
    for (int dash = 0; dash < dashCount; dash += 2) {
        float start = dash == 0 ? 0.0 : dashEnds[max(dash - 1, 0)];
        dashes += unit(phase - start + 0.5) + unit(dashEnds[dash] - phase + 0.5) - 1.0;
    }
    coverage *= unit(dashes);
#endif
#ifdef HIDDEN
    vec2 pixel = gl_FragCoord.xy + hiddenDash.zw;
    coverage *= mod(vLine.z > 0.0 ? pixel.y : pixel.x, hiddenDash.x) < hiddenDash.y ? 1.0 : 0.0;
#endif
    if (coverage <= minCoverage) {
        discard;
    }
    result.a *= coverage;
    gl_FragDepth = mix(vDepths.x, vDepths.y, unit(along / len));
#endif
}
