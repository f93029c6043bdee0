// Mirrors SurfaceShader.shade and Lighting.shade, which GLSL cannot call. RendererAgreementTest holds them together.
centroid in vec3 vNormal;
centroid in vec4 vColor;
#ifdef TEXTURED
#ifdef CRISP
centroid
#endif
in vec2 vUv;
uniform sampler2D image;
#endif
#ifdef LOCAL_LIGHTS
in vec3 vPosition;
#endif

layout(location = 0) out vec4 result;

#if LIGHTS > 0
// As Lighting.lights gives them: a direction or position, 1 if it is a position, and a colour.
uniform float lights[7 * LIGHTS];
uniform float ambient;
uniform float gloss;
uniform vec4 emissive;

vec3 shade(vec3 own) {
    vec3 normal = normalize(gl_FrontFacing ? vNormal : -vNormal);
    vec3 sum = ambient * (1.0 + 0.15 * normal.y) * own + emissive.rgb;
    float sharpness = 6.0 + 90.0 * gloss * gloss;
    for (int at = 0; at < 7 * LIGHTS; at += 7) {
        vec3 toLight = vec3(lights[at], lights[at + 1], lights[at + 2]);
#ifdef LOCAL_LIGHTS
        toLight = normalize(toLight - lights[at + 3] * vPosition);
#endif
        float diffuse = dot(normal, toLight);
        float halfway = (diffuse + normal.z) * inversesqrt(2.0 + 2.0 * toLight.z + 1e-6);
        float glint = max(0.0, 1.0 - 0.25 * sharpness * (1.0 - halfway));
        float specular = 230.0 / 255.0 * gloss * (glint * glint) * (glint * glint);
        vec3 color = vec3(lights[at + 4], lights[at + 5], lights[at + 6]);
        sum += diffuse > 0.0 ? color * (diffuse * own + specular) : vec3(0.0);
    }
    return min(sum, 1.0);
}
#endif

#ifdef PEELED
#if SAMPLES > 1
uniform sampler2DMS opaqueDepth;
#else
uniform sampler2D opaqueDepth;
#endif
uniform int sampleIndex;
uniform sampler2D peeledDepth;
uniform isampler2D peeledTriangle;
uniform sampler2D blended;
// The least alpha that shows, or 0; and the alpha of what passes.
uniform vec2 cutoff;
flat in int vFirstTriangle;
layout(location = 1) out int triangle;

const float HALF_LEVEL = 0.5 / 255.0;

// Keeps what is behind the last layer and may still show. Of equal depths, the later triangle counts as behind.
void peel() {
    float depth = gl_FragCoord.z;
    // The opaque depth is from another program, has 24 bits, and its corners were snapped to another grid.
    float tolerance = 1e-6 + fwidth(depth) / 64.0;
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float peeled = texelFetch(peeledDepth, pixel, 0).r;
    triangle = vFirstTriangle + gl_PrimitiveID;
    if (cutoff.x > 0.0) {
        result.a = result.a < cutoff.x - HALF_LEVEL ? 0.0 : cutoff.y;
    }
    if (depth < peeled
            || (depth == peeled && triangle <= texelFetch(peeledTriangle, pixel, 0).r)
            || depth + tolerance >= texelFetch(opaqueDepth, pixel, sampleIndex).r
            || texelFetch(blended, pixel, 0).a > 1.0 - HALF_LEVEL
            || result.a < HALF_LEVEL) {
        discard;
    }
    // The next pass then reads the very number that this one compared, whatever the driver would have stored.
    gl_FragDepth = depth;
}
#endif

void main() {
    result = vColor;
#if defined(CRISP)
    // The middle of a texel reads the same under any filter, however few bits the driver keeps of a coordinate.
    vec2 size = vec2(textureSize(image, 0));
    result *= textureLod(image, (floor(vUv * size) + 0.5) / size, 0.0);
#elif defined(TEXTURED)
    result *= texture(image, vUv);
#endif
#if LIGHTS > 0
    result.rgb = shade(result.rgb);
#endif
#ifdef PEELED
    peel();
    result.rgb *= result.a;
#endif
}
