const LONGEST_DATA_URL = 60;

/** What an error calls an image: its URL or its file name if it has one, else its class. */
export function sourceName(source: string | object): string {
  const { currentSrc, src, name, href } = source as Record<string, string | undefined>;
  const url = typeof source === 'string' ? source : currentSrc || src || href || name;
  if (url === undefined) return `(${source.constructor?.name ?? 'Object'})`;
  return `"${url.startsWith('data:') && url.length > LONGEST_DATA_URL ? `${url.slice(0, LONGEST_DATA_URL)}…` : url}"`;
}
