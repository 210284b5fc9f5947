import type { VNode } from 'preact';

const OUTLINES = {
  bell: 'M3 12h10l-1.4-2V7a3.6 3.6 0 0 0-7.2 0v3zM6.5 14h3M8 2v1.4',
  chat: 'M2 3h12v8H7l-3 3v-3H2z',
  close: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  fit: 'M1.5 3v10M14.5 3v10M4 8h8M6 6L4 8l2 2M10 6l2 2-2 2',
  help: 'M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.7 8 10M8 12.8v.4',
  left: 'M13 8H3M7 4L3 8l4 4',
  minus: 'M3 8h10',
  mute: 'M2 6h2.5L8 3v10l-3.5-3H2zM11 6l4 4M15 6l-4 4',
  note: 'M4 2h8v12H4zM6.5 5.5h3M6.5 8h3M6.5 10.5h2',
  pause: 'M5.5 3v10M10.5 3v10',
  people: 'M6 7.5a2.3 2.3 0 1 0-.01 0M1.5 14c0-5.5 9-5.5 9 0M11 3.2a2.2 2.2 0 0 1 0 4.2M12.5 10c1.3.6 2 2 2 4',
  play: 'M4.5 3l8 5-8 5z',
  plus: 'M3 8h10M8 3v10',
  right: 'M3 8h10M9 4l4 4-4 4',
  sound: 'M2 6h2.5L8 3v10l-3.5-3H2zM10.5 6a3 3 0 0 1 0 4M12.5 4a6 6 0 0 1 0 8',
  stack: 'M2 5.5l6-3 6 3-6 3zM2 8.5l6 3 6-3M2 11.5l6 3 6-3',
  telephone: 'M2 7c0-4.5 12-4.5 12 0h-3V5.8H5V7zM3 13.5l2.5-5h5l2.5 5z',
  unfold: 'M6 3.5L10.5 8 6 12.5',
};

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}
