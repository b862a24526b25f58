/** A fenced block of TypeScript in a page of Markdown. */
export interface Example {
  extension: string;
  /** Has blank lines in place of what comes before it, so that an error has the page's own line number. */
  code: string;
}

export function examplesIn(page: string): Example[] {
  return Array.from(page.matchAll(/^ *```(tsx?)\n(.*?)^ *```/gms), ({ 1: extension, 2: code, index }) => ({
    extension,
    code: '\n'.repeat(page.slice(0, index).split('\n').length) + code,
  }));
}
