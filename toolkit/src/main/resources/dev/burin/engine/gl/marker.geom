// Turns a point into a square of whole pixels.
layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

centroid in vec4 vColor[];
uniform vec2 viewSize;
uniform float width;

flat out vec4 gColor;
noperspective out vec2 gPlace;

void main() {
    vec4 centre = gl_in[0].gl_Position;
    if (centre.w <= 0.0 || centre.z < -centre.w) {
        return;
    }
    vec2 corner = floor((centre.xy / centre.w + 1.0) * viewSize / 2.0 - width / 2.0 + 0.5);
    for (int i = 0; i < 4; i++) {
        gPlace = vec2(i & 1, i >> 1) * width;
        gColor = vColor[0];
        gl_Position = vec4((corner + gPlace) * 2.0 / viewSize - 1.0, centre.z / centre.w, 1.0);
        EmitVertex();
    }
    EndPrimitive();
}
