import { modifiersOf, positionOf, timeOf, type InputSurface, type Listen } from './dom-events.js';
import type { DropRecord, RecordSink } from './records.js';

/** A copy of what a `DataTransfer` holds, as that is emptied when its event ends. */
export function contentOf(transfer: DataTransfer | null): { data: Record<string, string>; files: File[] } {
  const formats = transfer?.types.map((type) => [type, transfer.getData(type)]);
  return { data: Object.fromEntries(formats ?? []), files: [...(transfer?.files ?? [])] };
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
