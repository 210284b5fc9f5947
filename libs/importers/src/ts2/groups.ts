/** Things that are joined, directly or through others. */
export class Groups<Thing> {
  private readonly parents = new Map<Thing, Thing>();

  join(one: Thing, other: Thing): void {
    const [first, second] = [this.leaderOf(one), this.leaderOf(other)];
    if (first !== second) this.parents.set(second, first);
  }

  leaderOf(thing: Thing): Thing {
    let leader = thing;
    while (this.parents.has(leader)) leader = this.parents.get(leader)!;
    if (leader !== thing) this.parents.set(thing, leader);
    return leader;
  }

  /** Some things, sorted into their groups. */
  of(things: Iterable<Thing>): Thing[][] {
    const groups = new Map<Thing, Thing[]>();
    for (const thing of things) {
      const leader = this.leaderOf(thing);
      if (!groups.has(leader)) groups.set(leader, []);
      groups.get(leader)!.push(thing);
    }
    return [...groups.values()];
  }
}
