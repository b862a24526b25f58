/** What a scene may hold. Each is far above real use; docs/limits.md lists them. */
export const LIMITS = {
  depth: 256,
  maskDepth: 16,
  maskUses: 10_000,
  filterFunctions: 16,
  filterLength: 4000,
  points: 5_000_000,
  pathDataLength: 20_000_000,
  dashes: 1_000_000,
  dashEntries: 1000,
  gradientStops: 10_000,
  textLength: 2_000_000,
  spans: 100_000,
  fontSize: 10_000,
  imageSide: 32_767,
  rasterSide: 16_384,
  rasterPixels: 2 ** 27,
} as const;
