// How a pixel finds its texel in a sheet. See DotSplatter for the blocks.

struct SheetExtras {
  float reddening;
  float blocks_a_row;
  vec2 texel_size;
};

SheetExtras extras_of(vec4 extra) { return SheetExtras(extra.x, extra.y, extra.zw); }

float block_of(ivec2 pixel, SheetExtras extra) { return float(pixel.y >> 6) * extra.blocks_a_row + float(pixel.x >> 6); }

// In llvmpipe, `texture` takes fewer instructions than `texelFetch`.
vec4 from_blocks(sampler2D sheet, int kind, ivec2 pixel, SheetExtras extra) {
  const float kGreyBias = exp2(-14.0);
  ivec2 within = pixel & 63;
  if (kind == kLayoutGreyBlocks) {
    vec2 texel = vec2(within.y * 64 + within.x, block_of(pixel, extra));
    return vec4(texture(sheet, (texel + 0.5) * extra.texel_size).rrr - kGreyBias, 0.0);
  }
  vec2 texel = vec2(within.x * 4 + (within.y & 3), block_of(pixel, extra) * 16.0 + float(within.y >> 2));
  return vec4(texture(sheet, (texel + 0.5) * extra.texel_size).rgb, 0.0);
}

vec4 from_plain(vec4 texel, int kind) { return kind == kLayoutRoots ? texel * texel : texel; }

#define IS_PLAIN(kind) (kind == kLayoutPlain || kind == kLayoutRoots)
#define READ(index, kind) (IS_PLAIN(kind) ? from_plain(FIELD(index), kind) : from_blocks(fields[index], kind, ivec2(pixel), extras_of(extras[index])))
