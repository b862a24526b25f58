// What a scene may hold. Each is far above real use; docs/limits.md lists them.

export const depth = 256;
export const maskDepth = 16;
export const maskUses = 10_000;
export const filterFunctions = 16;
export const filterLength = 4000;
export const points = 5_000_000;
export const pathDataLength = 20_000_000;
export const dashes = 1_000_000;
export const dashEntries = 1000;
export const gradientStops = 10_000;
export const textLength = 2_000_000;
export const spans = 100_000;
export const fontSize = 10_000;
export const imageSide = 32_767;
export const rasterSide = 16_384;
export const rasterPixels = 2 ** 27;
