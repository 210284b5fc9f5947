import type { Layout, View } from '@highball/protocol';
import { twoDigits } from './clock.js';
import { placeNames } from './names.js';

/** Without it, spreadsheets take UTF-8 for another encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

/** The train sheet, with a row for each time that a train was reported. Hours count on past 24, as in a scenario. */
export function trainSheetCsv(layout: Layout, { trains, sheet }: Pick<View, 'trains' | 'sheet'>): string {
  const names = placeNames(layout);
  const timetable = new Map(layout.timetable.map(({ train, times }) => [train, times]));
  const time = (t: number | null | undefined): string => {
    const seconds = layout.start.timeOfDay + (t ?? NaN);
    return Number.isNaN(seconds) ? '' : [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(twoDigits).join(':');
  };
  const rows = Object.entries(sheet).flatMap(([id, { times }]) => {
    const train = trains[id];
    return times.map(({ at, arrived, left }) => {
      const booked = timetable.get(id)?.find((each) => each.at === at);
      const [from, to, place] = [train.from, train.to, at].map((each) => text(names.get(each) ?? each));
      return [
        text(id),
        train.class,
        train.length,
        from,
        to,
        place,
        ...[booked?.arrived, booked?.left, arrived, left].map(time),
      ];
    });
  });
  const length = `Length (${layout.units === 'us' ? 'ft' : 'm'})`;
  const heading = ['Train', 'Class', length, 'From', 'To', 'Place', 'Due in', 'Due out', 'Arrived', 'Left'];
  return BYTE_ORDER_MARK + [heading, ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}

/** An apostrophe keeps a spreadsheet from running an author's text as a formula. */
function text(written: string): string {
  const safe = /^\s*[=+\-@＝＋－＠]/.test(written) ? `'${written}` : written;
  return `"${safe.replaceAll('"', '""')}"`;
}
