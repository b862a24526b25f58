/** Tests that fail in WebKit through no fault of Nixie's: part of each one's name, and why. */
const DIFFERENCES: Record<string, string> = {};

export const knownDifference = (name: string): string | undefined =>
  Object.entries(DIFFERENCES).find(([part]) => name.includes(part))?.[1];
