// One triangle that covers the whole target.
void main() {
    gl_Position = vec4(4.0 * CORNERS[gl_VertexID] - 1.0, 0.0, 1.0);
}
