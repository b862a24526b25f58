/** A browser is busy with itself for a while after it opens a page, which on two cores doubles the time of a build. */
export const SETTLING_MS = 1500;
