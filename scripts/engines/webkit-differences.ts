/** Tests that fail in WebKit through no fault of Nixie's: part of each one's name, and why. */
const DIFFERENCES: Record<string, string> = {};

export const knownDifference = (name: string): boolean =>
  Object.keys(DIFFERENCES).some((part) => name.includes(part));
