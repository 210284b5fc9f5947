import { randomUUID } from 'node:crypto';
import { PASSWORD, type TestPlayer } from '../rig/games.js';
import { SIMULATION, TIMETABLE, ZIPPED_FEED } from '../scenarios/importing.js';
import { LINE, type Stage } from './cast.js';

export interface Row {
  /** As the server names it. `stream EVENT` is a message. */
  route: string;
  /** An answer for each of the `ROLES`: on a public thing, and then on a private one where there is such a thing. */
  answers: readonly string[];
  /** What `:id` stands for, or what a list is searched for. A stage is a session's. */
  on?: 'scenario' | 'par' | Stage | 'spare token' | 'bystander';
  position?: string;
  query?: (id: string) => string;
  body?: (caller: TestPlayer, id: string) => unknown;
  /** What a success uses up, so that it is made afresh. */
  spends?: 'thing' | 'caller';
}

// `yes` is a success, and `---` a list that leaves the thing out. A message's refusal goes by its code's status.
// prettier-ignore
const MAY = {
  //                 nobody
  //                 |   stranger
  //                 |   |   watcher
  //                 |   |   |   other position
  //                 |   |   |   |   host
  //                 |   |   |   |   |   owner
  //                 |   |   |   |   |   |   administrator
  //                 |   |   |   |   |   |   |   suspended
  allComers:       ['yes yes yes yes yes yes yes yes'],
  withheld:        ['404 404 404 404 404 404 404 404'],
  unreadable:      ['400 400 400 400 400 400 400 400'],
  anyone:          ['yes yes yes yes yes yes yes 403'],
  signedIn:        ['401 yes yes yes yes yes yes 403'],
  guests:          ['401 409 409 409 409 409 409 403'],
  findToken:       ['401 --- --- --- --- yes --- 403'],
  itsHolder:       ['401 404 404 404 404 yes 404 403'],
  administrators:  ['401 403 403 403 403 403 yes 403'],

  findScenario:    ['yes yes yes yes yes yes yes 403',
                    '--- --- --- --- --- yes --- 403'],
  readScenario:    ['yes yes yes yes yes yes yes 403',
                    '404 404 404 404 404 yes 404 403'],
  playScenario:    ['401 yes yes yes yes yes yes 403',
                    '401 404 404 404 404 yes 404 403'],
  changeScenario:  ['401 403 403 403 403 yes 403 403',
                    '401 404 404 404 404 yes 404 403'],
  removeScenario:  ['401 403 403 403 403 yes yes 403',
                    '401 404 404 404 404 yes yes 403'],

  findSession:     ['yes yes yes yes yes yes yes 403',
                    '--- --- --- yes yes --- --- 403'],
  watch:           ['yes yes yes yes yes yes yes 403',
                    '404 404 yes yes yes 404 404 403'],
  sitDown:         ['401 403 403 yes yes 403 403 403',
                    '401 404 yes yes yes 404 404 403'],
  players:         ['401 403 403 yes yes 403 403 403',
                    '401 404 403 yes yes 404 404 403'],
  host:            ['401 403 403 403 yes 403 403 403',
                    '401 404 403 403 yes 404 404 403'],
  otherPosition:   ['401 403 403 yes 403 403 403 403',
                    '401 404 403 yes 403 404 404 403'],
  removeScore:     ['401 403 403 403 403 403 yes 403',
                    '401 403 403 403 403 403 yes 403'],
  // Whoever could not join is told so: `not-joined`.
  hostOnStream:    ['401 403 403 403 yes 403 403 409',
                    '409 409 403 403 yes 409 409 409'],
  otherOnStream:   ['401 403 403 yes 403 403 403 409',
                    '409 409 403 yes 403 409 409 409'],
};

const newName = () => ({ name: randomUUID(), password: PASSWORD });
const commandIn = (territory: string) => () => ({
  id: randomUUID(),
  command: { type: 'autoClear', on: true, territory },
});
const POSITION = '/v1/sessions/:id/positions/:position';

// prettier-ignore
export const TABLE: Row[] = [
  { route: 'GET /', answers: MAY.allComers },
  { route: 'GET /docs', answers: MAY.allComers },
  { route: 'GET /docs/', answers: MAY.allComers },
  { route: 'GET /docs/index.html', answers: MAY.allComers },
  { route: 'GET /docs/swagger-ui-init.js', answers: MAY.allComers },
  { route: 'GET /docs/docs/swagger-ui-init.js', answers: MAY.allComers },
  { route: 'GET /docs/LICENSE', answers: MAY.withheld },
  { route: 'GET /openapi.json', answers: MAY.allComers },
  { route: 'GET /healthz', answers: MAY.anyone },
  { route: 'GET /readyz', answers: MAY.anyone },
  { route: 'GET /metrics', answers: MAY.anyone },

  { route: 'POST /v1/accounts', answers: MAY.anyone, body: newName },
  { route: 'POST /v1/guests', answers: MAY.anyone, body: () => ({ name: 'Boomer' }) },
  { route: 'GET /v1/accounts/me', answers: MAY.signedIn },
  { route: 'PUT /v1/accounts/me', answers: MAY.guests, body: newName },
  { route: 'PUT /v1/accounts/me/password', answers: MAY.signedIn, spends: 'caller',
    body: () => ({ currentPassword: PASSWORD, newPassword: `another ${PASSWORD}` }) },
  { route: 'DELETE /v1/accounts/me', answers: MAY.signedIn, spends: 'caller', body: () => ({ password: PASSWORD }) },
  { route: 'POST /v1/tokens', answers: MAY.signedIn,
    body: ({ name }) => ({ name: name || 'nobody', password: PASSWORD }) },
  { route: 'GET /v1/tokens', answers: MAY.findToken, on: 'spare token' },
  { route: 'DELETE /v1/tokens', answers: MAY.signedIn, spends: 'caller' },
  { route: 'DELETE /v1/tokens/current', answers: MAY.signedIn, spends: 'caller' },
  { route: 'DELETE /v1/tokens/:id', answers: MAY.itsHolder, on: 'spare token', spends: 'thing' },

  { route: 'PUT /v1/accounts/:id/suspension', answers: MAY.administrators, on: 'bystander' },
  { route: 'DELETE /v1/accounts/:id/suspension', answers: MAY.administrators, on: 'bystander' },
  { route: 'GET /v1/suspensions', answers: MAY.administrators },
  { route: 'DELETE /v1/sessions/:id/score', answers: MAY.removeScore, on: 'finished' },

  { route: 'GET /v1/scenarios', answers: MAY.findScenario, on: 'scenario' },
  { route: 'POST /v1/scenarios', answers: MAY.signedIn, body: () => LINE },
  { route: 'POST /v1/scenarios/check', answers: MAY.signedIn, body: () => LINE },
  { route: 'GET /v1/schemas/scenario.json', answers: MAY.anyone },
  { route: 'GET /v1/scenarios/:id/versions', answers: MAY.readScenario, on: 'scenario' },
  { route: 'POST /v1/scenarios/:id/fork', answers: MAY.playScenario, on: 'scenario' },
  { route: 'GET /v1/scenarios/:id', answers: MAY.readScenario, on: 'scenario' },
  { route: 'GET /v1/scenarios/:id/source', answers: MAY.readScenario, on: 'scenario' },
  { route: 'GET /v1/scenarios/:id/layout', answers: MAY.readScenario, on: 'scenario' },
  { route: 'GET /v1/scenarios/:id/leaderboard', answers: MAY.readScenario, on: 'scenario' },
  { route: 'GET /v1/scenarios/:id/par', answers: MAY.readScenario, on: 'scenario' },
  { route: 'GET /v1/scenarios/:id/par/record', answers: MAY.readScenario, on: 'par' },
  { route: 'PUT /v1/scenarios/:id', answers: MAY.changeScenario, on: 'scenario', spends: 'thing', body: () => LINE },
  { route: 'PATCH /v1/scenarios/:id', answers: MAY.changeScenario, on: 'scenario', spends: 'thing',
    body: () => ({ visibility: 'public' }) },
  { route: 'DELETE /v1/scenarios/:id', answers: MAY.removeScenario, on: 'scenario', spends: 'thing' },

  { route: 'POST /v1/imports/gtfs', answers: MAY.signedIn, query: () => '?date=2026-03-03', body: () => ZIPPED_FEED },
  { route: 'POST /v1/imports/ts2', answers: MAY.signedIn, body: () => SIMULATION },
  { route: 'POST /v1/imports/timetable', answers: MAY.playScenario, on: 'scenario', query: (id) => `?into=${id}`,
    body: () => TIMETABLE },
  { route: 'GET /v1/scenarios/:id/timetable', answers: MAY.readScenario, on: 'scenario' },
  { route: 'POST /v1/exports/timetable', answers: MAY.signedIn, body: () => LINE },

  { route: 'POST /v1/sessions', answers: MAY.playScenario, on: 'scenario', body: (_, scenario) => ({ scenario }) },
  { route: 'GET /v1/sessions', answers: MAY.findSession, on: 'running' },
  { route: 'GET /v1/sessions/:id', answers: MAY.watch, on: 'running' },
  { route: 'GET /v1/sessions/:id/view', answers: MAY.watch, on: 'running' },
  { route: 'GET /v1/sessions/:id/layout', answers: MAY.watch, on: 'running' },
  { route: 'GET /v1/sessions/:id/record', answers: MAY.watch, on: 'finished' },
  { route: 'GET /v1/sessions/:id/debrief', answers: MAY.watch, on: 'finished' },
  { route: 'GET /v1/sessions/:id/playback', answers: MAY.watch, on: 'finished' },
  { route: `PUT ${POSITION}`, answers: MAY.sitDown, on: 'lobby', position: 'free', spends: 'thing' },
  { route: `PUT ${POSITION}`, answers: MAY.host, on: 'lobby', position: 'free', spends: 'thing',
    body: () => ({ relief: true }) },
  { route: `DELETE ${POSITION}`, answers: MAY.host, on: 'lobby', position: 'regular', spends: 'thing' },
  { route: `DELETE ${POSITION}`, answers: MAY.players, on: 'lobby', position: 'additional', spends: 'thing' },
  { route: 'POST /v1/sessions/:id/start', answers: MAY.host, on: 'lobby', spends: 'thing' },
  { route: 'POST /v1/sessions/:id/pause', answers: MAY.host, on: 'running' },
  { route: 'POST /v1/sessions/:id/resume', answers: MAY.host, on: 'running' },
  { route: 'PATCH /v1/sessions/:id', answers: MAY.host, on: 'running', body: () => ({ speed: 1 }) },
  { route: 'POST /v1/sessions/:id/end', answers: MAY.host, on: 'lobby', spends: 'thing' },
  { route: 'POST /v1/sessions/:id/commands', answers: MAY.host, on: 'running', body: commandIn('west-end') },
  { route: 'POST /v1/sessions/:id/commands', answers: MAY.otherPosition, on: 'running', body: commandIn('east-end') },
  { route: 'POST /v1/sessions/:id/advice', answers: MAY.players, on: 'running' },
  { route: 'POST /v1/sessions/:id/messages', answers: MAY.players, on: 'running', body: () => ({ text: 'OS Mid' }) },
  { route: 'GET /v1/sessions/:id/messages', answers: MAY.players, on: 'running' },

  { route: 'stream join', answers: MAY.watch, on: 'running' },
  { route: 'stream join', answers: MAY.watch, on: 'finished' },
  { route: 'stream command', answers: MAY.hostOnStream, on: 'running', body: commandIn('west-end') },
  { route: 'stream command', answers: MAY.otherOnStream, on: 'running', body: commandIn('east-end') },
  { route: 'stream ping', answers: MAY.allComers, on: 'running', body: () => ({ id: 'there?', t: 0 }) },
  { route: 'stream unreadable', answers: MAY.unreadable, on: 'running' },
];
