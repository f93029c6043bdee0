// The same coverage as the class LineRasterizer.
uniform vec4 ink;
#ifndef HAIRLINE
noperspective in vec2 gPlace;
flat in vec3 gLine;
uniform float width;
uniform float widestSquareEnd;
// Fragments that cover less are dropped.
uniform float leastCoverage;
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
    result = ink;
#ifndef HAIRLINE
    float along = gPlace.x;
    float len = gLine.x;
    float coverage;
    if (width > widestSquareEnd) {
        coverage = unit(width / 2.0 + 0.5 - length(vec2(gPlace.y, along - clamp(along, 0.0, len))));
    } else {
        float overlap = 0.25 * min(len, 1.0);
        coverage = unit(width / 2.0 + 0.5 - abs(gPlace.y))
                * (unit(along + 0.5 + overlap) + unit(len - along + 0.5 + overlap) - 1.0);
    }
#ifdef DASHED
    float period = dashEnds[dashCount - 1];
    float phase = mod(gLine.y + along, period);
    float dashes = unit(phase - period + 0.5);
    for (int dash = 0; dash < dashCount; dash += 2) {
        float start = dash == 0 ? 0.0 : dashEnds[max(dash - 1, 0)];
        dashes += unit(phase - start + 0.5) + unit(dashEnds[dash] - phase + 0.5) - 1.0;
    }
    coverage *= unit(dashes);
#endif
#ifdef HIDDEN
    vec2 pixel = gl_FragCoord.xy + hiddenDash.zw;
    coverage *= mod(gLine.z > 0.0 ? pixel.y : pixel.x, hiddenDash.x) < hiddenDash.y ? 1.0 : 0.0;
#endif
    if (coverage <= leastCoverage) {
        discard;
    }
    result.a *= coverage;
#endif
}
