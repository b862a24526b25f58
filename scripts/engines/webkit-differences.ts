/** Tests that fail in WebKit through no fault of Nixie's: part of each one's name, and why. */
const DIFFERENCES: Record<string, string> = {
  'take nothing while the host is inert': 'WebKit goes on typing into any focused input that becomes inert',
  'the clipboard > brings an image as a file': 'WebKitGTK shows a paste event no image, on any page',
  // Nixie's hits are arithmetic, the same in every engine, and they agree with Chromium's Path2D.
  'the Lucide icons, stroked, > are all hit':
    "WebKit's isPointInStroke errs at curves, where the distance to the curve agrees with Nixie",
  'seeded random paths > are hit where': "WebKit's isPointInStroke errs at curves",
  "agrees with the browser's flexbox":
    'After a change of style, WebKit keeps a box of 210 px stretched to 223',
  'lists of colour filters': "The oracle is the canvas's own filter, which WebKit lacks",
  'blurs and shadows, before the clip': "The oracle is the canvas's own filter",
  'lengths are local, under': "The oracle is the canvas's own filter",
  "nothing rests on the canvas's own filter": 'WebKit has none to take away',
  'a paused file shows its first frame': 'WebKitGTK has no MediaRecorder to make the file',
  'Chinese mixed with English is broken':
    'A page in WebKit does not break after a closing quote; Chromium does',
  '你好世界" is justified':
    'A page in WebKit shares the room between ideographs in another way than Chromium',
  '"a\tb c" is spaced': 'A page in WebKit leaves letter spacing out of its tab stops, against CSS',
  'colouring each letter of "مرحبا':
    "WebKit's canvas does not join a letter to a joiner before it; see docs/text.md",
  'an Arabic word in two spans':
    "WebKit's canvas does not join a letter to a joiner before it; see docs/text.md",
};

export const knownDifference = (name: string): string | undefined =>
  Object.entries(DIFFERENCES).find(([part]) => name.includes(part))?.[1];
