import {
  activeElementOf,
  modifiersOf,
  positionOf,
  timeOf,
  type InputSurface,
  type Listen,
} from './dom-events.js';
import { plainTextOf, type DropRecord, type RecordSink } from './records.js';

/** A copy of what a `DataTransfer` holds, as that is emptied when its event ends. */
function contentOf(transfer: DataTransfer | null): { data: Record<string, string>; files: File[] } {
  const formats = transfer?.types.map((type) => [type, transfer.getData(type)]);
  return { data: Object.fromEntries(formats ?? []), files: [...(transfer?.files ?? [])] };
}

/** Turns copy, cut and paste into records. `keyConsumed` tells whether the program took the key behind one. */
export function listenToClipboard(
  surface: InputSurface,
  listen: Listen,
  sink: RecordSink,
  keyConsumed: () => boolean,
): void {
  const { element } = surface;
  // On the document: while the focus is not in a text control, Firefox and Safari send these to the body.
  for (const type of ['copy', 'cut', 'paste'] as const) {
    listen(element.ownerDocument, type, (event) => {
      const active = activeElementOf(element);
      const { clipboardData } = event;
      if (!clipboardData || !element.contains(active)) return;
      const content = contentOf(type === 'paste' ? clipboardData : null);
      if (!surface.isForeign(active) && (sink({ type, ...content }) || keyConsumed())) {
        event.preventDefault();
        if (type === 'paste') return;
        for (const [format, text] of Object.entries(content.data)) clipboardData.setData(format, text);
      } else if (type === 'paste') {
        const text = plainTextOf(content.data);
        if (text) sink({ type: 'text', text });
      }
    });
  }
}

/** Turns the browser's drag and drop over a window into records. */
export function listenToDrops(surface: InputSurface, listen: Listen, sink: RecordSink): void {
  const send = (type: DropRecord['type'], event: DragEvent) =>
    sink({
      type,
      time: timeOf(event),
      position: positionOf(event, surface),
      modifiers: modifiersOf(event),
      ...contentOf(event.dataTransfer),
    });

  for (const type of ['dragenter', 'dragover', 'drop'] as const) {
    listen(surface.element, type, (event) => {
      if (!surface.showsScene(event.target)) return;
      if (send(type === 'drop' ? type : 'dragover', event)) event.preventDefault();
    });
  }
  listen(surface.element, 'dragleave', (event) => {
    if (!surface.showsScene(event.relatedTarget)) send('dragleave', event);
  });
}
