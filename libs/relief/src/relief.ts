import type { Changes, Command, View } from '@highball/protocol';
import type { Scenario, Seconds } from '@highball/scenario';
import { Chores } from './chores/chores.js';
import { Desk } from './desk.js';
import { Planning } from './planning/planning.js';
import { Rescue } from './routing/rescue.js';
import { Routing } from './routing/routing.js';
import { Telephone } from './routing/telephone.js';

/** How often he looks at the machine, with trains about and with none. */
const BUSY: Seconds = 4;
const IDLE: Seconds = 30;
/** With nothing new on the machine, only the passing of time can make a route due. */
const UNCHANGED: Seconds = 12;

/** The relief dispatcher. He is a player like any other: he sees the view, and gives ordinary commands. */
export class Relief {
  private readonly desk: Desk;
  private readonly planning: Planning;
  private readonly routing: Routing;
  private readonly rescue: Rescue;
  private readonly telephone: Telephone;
  private readonly chores: Chores;
  private lookedAt: Seconds | undefined;
  private isBusy = true;

  /** He keeps `view`, and works the territories whose dispatcher is `as`. Offline, that is null. */
  constructor(scenario: Scenario, view: View, as: string | null) {
    this.desk = new Desk(scenario, view, (dispatcher) => dispatcher === as);
    this.planning = new Planning(this.desk);
    this.routing = new Routing(this.desk);
    this.rescue = new Rescue(this.desk);
    this.telephone = new Telephone(this.desk);
    this.chores = new Chores(scenario);
  }

  /** `changes` are all those since his last turn. The commands are for second `t`, and he wants his next turn at `next`. */
  turn(t: Seconds, changes: readonly Changes[]): { commands: Command[]; next: Seconds } {
    const { desk } = this;
    if (this.lookedAt === undefined) desk.troubles.see(desk.view, t);
    for (const each of changes) {
      desk.see(each, t);
      this.planning.see(each);
    }
    const isWorthLooking = changes.length > 0 || t >= (this.lookedAt ?? -Infinity) + UNCHANGED;
    const commands = isWorthLooking ? this.look(t) : [];
    return { commands, next: t + (this.isBusy ? BUSY : IDLE) };
  }

  private look(t: Seconds): Command[] {
    const { desk } = this;
    const picture = desk.survey.picture(t);
    this.lookedAt = t;
    this.isBusy = picture.trains.size > 0;
    desk.troubles.weigh(picture);
    const chores = this.chores.turn(desk.view, t, desk.territories);
    const orders = desk.orders.turn(desk.view, t, desk.territories);
    const progress = this.planning.inForce(picture);
    return [
      ...chores,
      ...orders,
      ...this.telephone.turn(t, progress),
      ...(progress ? desk.neighbours.turn(picture, progress) : []),
      ...this.routing.turn(picture, progress),
      ...this.rescue.turn(picture, this.planning.caught),
    ];
  }
}
