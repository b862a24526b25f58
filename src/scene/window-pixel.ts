/**
 * How many device pixels make one of the window's, in the frame or the export that is being painted. Strokes that do
 * not scale are measured in it.
 */
export const windowPixel = { size: 1 };
