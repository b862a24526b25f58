// Apart from late-fonts.ts, so that a program without text does not load that.

/** `onChange` is set once some text follows the page's fonts. */
export const openWindows: { count: number; onChange?: () => void } = { count: 0 };

/** Counts a window that has opened (1) or closed (-1). */
export function countWindow(change: 1 | -1): void {
  openWindows.count += change;
  openWindows.onChange?.();
}
