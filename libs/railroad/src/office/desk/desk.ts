import type { Command, CommandOf } from '@highball/protocol';
import type { TerritoryId } from '@highball/scenario';
import type { Automation } from '../automation.js';
import type { News } from '../news.js';
import type { OfficeParts } from '../parts.js';
import type { Stack } from '../stack.js';
import { CodeButton } from './code-button.js';
import { Crews } from './crews.js';
import { Levers } from './levers.js';
import { territoryNamed } from './names.js';
import { Protection } from './protection.js';
import { Refused, type Authority } from './refused.js';

/** Offering and accepting trains are between dispatchers, and never reach the railroad. */
export type RailroadCommand = Exclude<Command, { type: 'offer' | 'accept' | 'acceptAll' }>;

/** Takes a dispatcher's commands, and refuses at once what the office can see is wrong. */
export class Desk {
  private readonly levers: Levers;
  private readonly codeButton: CodeButton;
  private readonly crews: Crews;
  private readonly protection: Protection;

  constructor(
    private readonly parts: OfficeParts,
    private readonly automation: Automation,
    stack: Stack,
    private readonly news: News,
  ) {
    this.levers = new Levers(parts, automation, stack);
    this.codeButton = new CodeButton(parts, automation);
    this.crews = new Crews(parts);
    this.protection = new Protection(parts);
  }

  /** Throws `Refused`. */
  take(command: RailroadCommand, authority: Authority): void {
    switch (command.type) {
      case 'route':
        return this.levers.route(command, authority);
      case 'unstack':
        return this.levers.unstack(command, authority);
      case 'cancel':
        return this.levers.cancel(command, authority);
      case 'switch':
      case 'handThrow':
        return this.levers.throwSwitch(command, authority);
      case 'blockSwitch':
        return this.levers.blockSwitch(command, authority);
      case 'levers':
        return this.codeButton.press(command, authority);
      case 'authorize':
        return this.crews.authorize(command, authority);
      case 'backUp':
      case 'goAhead':
        return this.crews.reverse(command, authority);
      case 'assist':
        return this.crews.assist(command, authority);
      case 'blockTrack':
        return this.protection.blockTrack(command, authority);
      case 'grant':
        return this.protection.grant(command, authority);
      case 'autoClear':
        return this.autoClear(command, authority);
      case 'acknowledge':
        return this.acknowledge(command, authority);
    }
  }

  /** The territory that a command names, or else all of the sender's. */
  territoriesMeant(id: string | undefined, authority: Authority): readonly TerritoryId[] {
    const { scenario } = this.parts;
    const named = id === undefined ? undefined : territoryNamed(scenario, id);
    if (named) authority.require([named.index], 'That setting');
    else if (authority.territories.length === 0)
      throw new Refused('not-your-territory', 'You hold no territory at present.');
    return named ? [named.index] : authority.territories;
  }

  private autoClear({ on, territory }: CommandOf<'autoClear'>, authority: Authority): void {
    const { points } = this.parts.scenario.graph;
    const equipped = this.territoriesMeant(territory, authority).filter((each) =>
      points.some((point) => point.territory === each && point.automaticClearing !== 'none'),
    );
    if (on && equipped.length === 0) throw new Refused('not-equipped', 'This territory has no automatic clearing.');
    for (const each of equipped) {
      this.automation.setClearing(each, on);
      this.news.territories.add(each);
    }
  }

  private acknowledge({ alert: id }: CommandOf<'acknowledge'>, authority: Authority): void {
    const { alerts, scenario } = this.parts;
    const territoryOf = ({ point }: { point: number }): TerritoryId => scenario.graph.points[point].territory;
    const held = this.territoriesMeant(undefined, authority);
    const named = alerts.open.find((alert) => alert.id === id);
    if (named) authority.require([territoryOf(named)], `Alert ${id}`);
    alerts.dismiss((alert) => (id === undefined ? held.includes(territoryOf(alert)) : alert === named));
  }
}
