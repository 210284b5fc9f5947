import type { CommandOf } from '@highball/protocol';
import type { Automation } from '../automation.js';
import type { OfficeParts } from '../parts.js';
import { leversMeant } from './meaning.js';
import { pointWorked } from './names.js';
import type { Authority } from './refused.js';

/** Sends a control point's levers as they stand. Nothing is checked for safety: that is left to the field. */
export class CodeButton {
  constructor(
    private readonly parts: OfficeParts,
    private readonly automation: Automation,
  ) {}

  press(command: CommandOf<'levers'>, authority: Authority): void {
    const { board, courses } = this.parts;
    const point = pointWorked(command.point, this.parts, authority);
    const { switches, clear, stop, routes } = leversMeant(point, command, (points) => board.lies(points));
    for (const route of routes)
      if (board.liningAt(route.signal)?.route !== route)
        authority.requireAcceptance(route, courses.nextTrainFor(route));
    authority.confirm?.();

    this.automation.release(point);
    for (const signal of stop) if (board.liningAt(signal)) this.automation.hold(signal);
    board.send(point, {
      kind: 'levers',
      stop: stop.map(({ index }) => index),
      switches: [...switches].map(([{ index }, position]) => [index, position] as const).sort(([a], [b]) => a - b),
      clear: clear.map(({ index }) => index).sort((a, b) => a - b),
    });
  }
}
