// Widens a line into a rectangle on the screen, since core profiles need not draw lines wider than a pixel.
#ifdef SILHOUETTES
layout(lines_adjacency) in;
in vec3 vPosition[];
uniform float perspective;
uniform float edgeOn;
const int FIRST = 1;
#else
layout(lines) in;
const int FIRST = 0;
#endif
layout(triangle_strip, max_vertices = 4) out;

#ifdef DASHED
in float vDistance[];
#endif
uniform vec2 viewSize;
uniform float width;

// In pixels: along the line from its start, and aside from it.
noperspective out vec2 gPlace;
// The line's length, how far along its pattern it starts, and 1 if it is steep.
flat out vec3 gLine;

void emit(vec3 pixel, vec2 place, vec3 line) {
    gl_Position = vec4(pixel.xy * 2.0 / viewSize, clamp(pixel.z, -1.0, 1.0), 1.0);
    gPlace = place;
    gLine = line;
    EmitVertex();
}

// Narrows the stretch of the line to where a value that is linear along it is positive.
void keep(float atStart, float atEnd, inout vec2 stretch) {
    if (atStart < 0.0 && atEnd < 0.0) {
        stretch = vec2(1.0, 0.0);
    } else if (atStart < 0.0) {
        stretch.x = max(stretch.x, atStart / (atStart - atEnd));
    } else if (atEnd < 0.0) {
        stretch.y = min(stretch.y, atStart / (atStart - atEnd));
    }
}

void main() {
#ifdef SILHOUETTES
    vec3 toEye = perspective > 0.0 ? -normalize(vPosition[1]) : vec3(0.0, 0.0, 1.0);
    vec3 side = normalize(vPosition[2] - vPosition[1]);
    float one = dot(normalize(cross(side, vPosition[0] - vPosition[1])), toEye);
    float other = dot(normalize(cross(vPosition[3] - vPosition[1], side)), toEye);
    if ((one > edgeOn) == (other > edgeOn)) {
        return;
    }
#endif
    vec4 start = gl_in[FIRST].gl_Position;
    vec4 end = gl_in[FIRST + 1].gl_Position;
    // Cut at the near plane, and a little outside the view, so that pixel coordinates stay small enough for floats.
    vec2 room = 1.0 + (2.0 * width + 4.0) / viewSize;
    vec2 stretch = vec2(0.0, 1.0);
    keep(start.z + start.w, end.z + end.w, stretch);
    vec4 unseen = mix(start, end, stretch.x);
    for (int axis = 0; axis < 2; axis++) {
        keep(room[axis] * start.w - start[axis], room[axis] * end.w - end[axis], stretch);
        keep(room[axis] * start.w + start[axis], room[axis] * end.w + end[axis], stretch);
    }
    if (stretch.x >= stretch.y) {
        return;
    }
    vec4 a = mix(start, end, stretch.x);
    vec4 b = mix(start, end, stretch.y);
    vec3 toPixels = vec3(viewSize / 2.0, 1.0);
    vec3 from = a.xyz / a.w * toPixels;
    vec3 to = b.xyz / b.w * toPixels;
    float len = distance(from.xy, to.xy);
    if (!(len > 0.0)) {
        return;
    }
    vec2 along = (to.xy - from.xy) / len;
    vec3 line = vec3(len, 0.0, abs(along.y) > abs(along.x) ? 1.0 : 0.0);
#ifdef DASHED
    line.y = vDistance[0] + distance(from.xy, unseen.xy / unseen.w * toPixels.xy);
#endif
    // Wide enough to hold every sample of each pixel that the line touches.
    float reach = width / 2.0 + 1.0;
    vec3 aside = vec3(-along.y, along.x, 0.0) * reach;
    vec3 beyond = vec3(along * reach, (to.z - from.z) * min(1.0, reach / len) * (len > 4.0 * reach ? 1.0 : 0.0));
    emit(from - beyond - aside, vec2(-reach, -reach), line);
    emit(from - beyond + aside, vec2(-reach, reach), line);
    emit(to + beyond - aside, vec2(len + reach, -reach), line);
    emit(to + beyond + aside, vec2(len + reach, reach), line);
    EndPrimitive();
}
