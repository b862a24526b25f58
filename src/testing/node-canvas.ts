type CreateCanvas = () => HTMLCanvasElement;

/** The maker of canvases from the optional package, if that is installed. */
export async function loadNodeCanvas(packageName = '@napi-rs/canvas'): Promise<CreateCanvas | undefined> {
  try {
    // Not a literal, so that a bundler leaves the native package out of a page that only wants `record`.
    const { createCanvas } = await import(/* @vite-ignore */ packageName);
    return () => createCanvas(1, 1);
  } catch (error) {
    if (/MODULE_NOT_FOUND$/.test(String((error as { code?: string }).code))) return undefined;
    throw error;
  }
}
