import type { Debrief, Loss, MeetResult, Moment, ParMoment, Result, TrainResult } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { sum } from './account.js';
import { mainLoss } from './moments.js';
import { isBetween, span, Wording } from './wording.js';

const IN_PAR = "In par's game,";

type Accounted = Omit<Required<Result>, 'trains'> & { trains: Required<TrainResult>[] };

/** A game's costliest moments, each beside what par did with the same trains. Both results are for one seed. */
export function debriefOf(scenario: Scenario, result: Result, par: Result | undefined): Debrief {
  const wording = new Wording(scenario);
  return {
    delayMinutes: result.delayMinutes,
    parMinutes: par?.delayMinutes ?? null,
    moments: (result.moments ?? []).map((moment) => ({
      ...moment,
      par: par && isAccounted(par) ? inPar(moment, par, wording) : null,
    })),
  };
}

function isAccounted(result: Result): result is Accounted {
  return result.meets !== undefined;
}

function inPar(moment: Moment, par: Accounted, wording: Wording): ParMoment {
  if (moment.cause === 'request') return { meet: null, trains: [], text: requestInPar(moment, par, wording) };
  const [one, other] = moment.trains as [string, string | undefined];
  const meet = par.meets.find((each) => isBetween(each, one, other)) ?? null;
  const runs = moment.trains.flatMap((id) => par.trains.find((train) => train.id === id) ?? []);
  const there = runs.map(({ id, losses }) => losses.filter((loss) => bearsOn(loss, moment, id)));
  const trains = runs.map(({ id, account: { lost, charged } }, index) => ({
    id,
    lostThere: sum(there[index].map(({ seconds }) => seconds)),
    lost,
    charged,
  }));
  const told = [
    moment.cause === 'unfinished' && runs.length > 0 && arrivalInPar(runs[0], wording),
    runs.length === 2 && pairInPar(meet, runs, there, par, wording),
  ].filter(Boolean);
  const tallies = trains.map((train) => tally(train, moment)).join('; ');
  return { meet, trains, text: `${told.length > 0 ? told.join(' ') : IN_PAR} ${tallies}.` };
}

function bearsOn(loss: Loss, { trains, disruption, at }: Moment, train: string): boolean {
  if (trains.length === 2) return loss.train === trains.find((each) => each !== train);
  return disruption === undefined ? loss.at === at : loss.disruption === disruption;
}

function pairInPar(
  meet: MeetResult | null,
  runs: TrainResult[],
  there: Loss[][],
  par: Accounted,
  wording: Wording,
): string {
  if (meet) return `Par ${wording.meet(meet)}.`;
  if (there.flat().length === 0) return "Par kept them out of each other's way.";
  const main = mainLoss(there.flat());
  return `${IN_PAR} ${wording.loss(runs[there[0].includes(main) ? 0 : 1].id, main, par.meets)}.`;
}

function tally({ id, lostThere, lost }: ParMoment['trains'][number], { trains, disruption }: Moment): string {
  if (lost === 0) return `${id} lost no time at all`;
  const other = trains.find((each) => each !== id) ?? (disruption === undefined ? undefined : 'it');
  const where = other === undefined ? 'there' : `to ${other}`;
  if (lostThere === lost) return `${id} lost ${span(lost)} ${where}, and nothing else`;
  return `${id} lost ${lostThere === 0 ? 'nothing' : span(lostThere)} ${where}, and ${span(lost)} in all`;
}

function arrivalInPar({ id, arrived }: TrainResult, wording: Wording): string {
  return arrived === null ? `Par did not bring ${id} in either.` : `Par brought ${id} in at ${wording.time(arrived)}.`;
}

function requestInPar({ disruption }: Moment, { requests }: Result, wording: Wording): string {
  const request = requests.find(({ id }) => id === disruption);
  if (!request) return `${IN_PAR} the last train had arrived before they asked.`;
  if (request.granted === null) return 'Par did not give them the track.';
  return `Par gave them the track at ${wording.time(request.granted)}, after ${span(request.granted - request.asked)}.`;
}
