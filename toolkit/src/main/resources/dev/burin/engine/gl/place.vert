// Places a vertex of one instance, relative to its batch's origin.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;
layout(location = 3) in vec2 uv;
layout(location = 4) in float distanceAlong;
layout(location = 5) in vec4 rowX;
layout(location = 6) in vec4 rowY;
layout(location = 7) in vec4 rowZ;
layout(location = 8) in vec4 instanceColor;

uniform mat4 clipFromBatch;
uniform mat4 cameraFromBatch;
// How far towards the eye lines and markers are moved, in clip space.
uniform float pull;

#ifdef FACES
centroid out vec3 vNormal;
#endif
#if defined(FACES) || defined(MARKERS)
centroid out vec4 vColor;
#endif
#ifdef TEXTURED
out vec2 vUv;
#endif
#if defined(LOCAL_LIGHTS) || defined(SILHOUETTES)
out vec3 vPosition;
#endif
#ifdef DASHED
out float vDistance;
#endif

void main() {
    vec4 point = vec4(position, 1.0);
#ifdef INSTANCED
    point = vec4(dot(rowX, point), dot(rowY, point), dot(rowZ, point), 1.0);
#endif
    gl_Position = clipFromBatch * point;
    gl_Position.z -= pull;
#ifdef FACES
    vec3 turned = normal;
    vColor = color;
#ifdef INSTANCED
    // The cofactors of the rows give the inverse transpose. Rows are scaled first, to stay within a float's range.
    float scale = 1.0 / (length(rowX.xyz) + length(rowY.xyz) + length(rowZ.xyz));
    vec3 x = rowX.xyz * scale;
    vec3 y = rowY.xyz * scale;
    vec3 z = rowZ.xyz * scale;
    turned = vec3(dot(cross(y, z), normal), dot(cross(z, x), normal), dot(cross(x, y), normal));
    turned = normalize(turned) * sign(dot(x, cross(y, z)));
    vColor *= instanceColor;
#endif
    vNormal = mat3(cameraFromBatch) * turned;
#endif
#ifdef MARKERS
    vColor = color;
#endif
#ifdef TEXTURED
    vUv = vec2(uv.x, 1.0 - uv.y);
#endif
#if defined(LOCAL_LIGHTS) || defined(SILHOUETTES)
    vPosition = (cameraFromBatch * point).xyz;
#endif
#ifdef DASHED
    vDistance = distanceAlong;
#endif
}
