// The same shading as the class Lighting.
centroid in vec3 vNormal;
centroid in vec4 vColor;
#ifdef TEXTURED
in vec2 vUv;
uniform sampler2D image;
#endif
#ifdef LOCAL_LIGHTS
in vec3 vPosition;
#endif
#if LIGHTS > 0
uniform vec4 lightPlaces[LIGHTS];
uniform vec3 lightColors[LIGHTS];
uniform float ambient;
uniform float gloss;
uniform vec4 emissive;
#endif
#ifdef PEELED
uniform sampler2D opaqueDepth;
uniform sampler2D peeledDepth;
uniform int peelScale;
uniform vec2 cutoff;
#endif

out vec4 result;

void main() {
    result = vColor;
#ifdef TEXTURED
    result *= texture(image, vUv);
#endif
#ifdef PEELED
    if (cutoff.x > 0.0) {
        if (result.a < cutoff.x - 0.5 / 255.0) {
            discard;
        }
        result.a = cutoff.y;
    }
    // The opaque depth is coarser, so a face that lies on an opaque one needs a pixel's slope of doubt.
    float doubt = float(peelScale - 1) * fwidth(gl_FragCoord.z);
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (gl_FragCoord.z + doubt >= texelFetch(opaqueDepth, pixel / peelScale, 0).r
            || gl_FragCoord.z <= texelFetch(peeledDepth, pixel, 0).r) {
        discard;
    }
#endif
#if LIGHTS > 0
    vec3 normal = normalize(gl_FrontFacing ? vNormal : -vNormal);
    vec3 shade = ambient * (1.0 + 0.15 * normal.y) * result.rgb + emissive.rgb;
    float sharpness = 6.0 + 90.0 * gloss * gloss;
    for (int i = 0; i < LIGHTS; i++) {
        vec3 toLight = lightPlaces[i].xyz;
#ifdef LOCAL_LIGHTS
        toLight = normalize(toLight - lightPlaces[i].w * vPosition);
#endif
        float diffuse = dot(normal, toLight);
        float halfway = (diffuse + normal.z) * inversesqrt(2.0 + 2.0 * toLight.z + 1e-6);
        float glint = max(0.0, 1.0 - 0.25 * sharpness * (1.0 - halfway));
        float specular = 0.902 * gloss * (glint * glint) * (glint * glint);
        shade += diffuse > 0.0 ? lightColors[i] * (diffuse * result.rgb + specular) : vec3(0.0);
    }
    result.rgb = min(shade, 1.0);
#endif
#ifdef PEELED
    result.rgb *= result.a;
#endif
}
