import {
  STREAM_PATH,
  type Account,
  type Ack,
  type Advice,
  type CheckQuery,
  type Command,
  type CommandId,
  type Debrief,
  type ForkRequest,
  type GameRecord,
  type GtfsQueryInput,
  type Imported,
  type KeptRecord,
  type Layout,
  type Leaderboard,
  type LeaderboardQuery,
  type Message,
  type NewSessionInput,
  type OwnAccount,
  type Page,
  type Par,
  type ParQuery,
  type Player,
  type Reel,
  type SavedScenario,
  type ScenarioCheck,
  type ScenarioDetail,
  type ScenarioQueryInput,
  type ScenarioSummary,
  type Session,
  type SessionQuery,
  type SessionSummary,
  type SheetQuery,
  type Snapshot,
  type Suspension,
  type TimetableOptions,
  type TimetableQuery,
  type TokenSummary,
  type Visibility,
} from '@highball/protocol';
import { Caller } from './caller.js';
import { HighballError } from './error.js';
import { blobOf, path, type FileContents } from './http.js';
import { Playback } from './playback.js';
import { newCommandId, persist } from './retry.js';
import { SessionStream, type CommandOptions, type JoinOptions } from './session-stream.js';
import { socketClass } from './socket.js';

/** One player's, or one watcher's, way in to a server. Every refusal is thrown as a `HighballError`. */
export class Client extends Caller {
  /** Makes an account, and acts as it from now on. */
  signUp(name: string, password: string): Promise<Account> {
    return this.become('/v1/accounts', { name, password });
  }

  /** Makes a guest, and acts as it from now on. Its token is the only way back to it. */
  playAsGuest(name: string): Promise<Account> {
    return this.become('/v1/guests', { name });
  }

  /** Turns this guest into an account, with the same id, token, sessions and scores. */
  keepAccount(name: string, password: string): Promise<Player> {
    return this.call('PUT', '/v1/accounts/me', { body: { name, password } });
  }

  async signIn(name: string, password: string): Promise<void> {
    await this.become('/v1/tokens', { name, password });
  }

  /** Revokes the token, and acts as nobody from now on. */
  async signOut(): Promise<void> {
    await this.send('DELETE', '/v1/tokens/current').catch((error: unknown) => {
      if (!(error instanceof HighballError && error.code === 'unauthenticated')) throw error;
    });
    this.token = undefined;
  }

  /** Revokes every token of this player's, and acts as nobody from now on. */
  async signOutEverywhere(): Promise<void> {
    await this.send('DELETE', '/v1/tokens');
    this.token = undefined;
  }

  /** Every token of this player's that has not expired, oldest first. */
  tokens(): Promise<TokenSummary[]> {
    return this.all('/v1/tokens', {});
  }

  async revokeToken(id: string): Promise<void> {
    await this.send('DELETE', path`/v1/tokens/${id}`);
  }

  me(): Promise<OwnAccount> {
    return this.call('GET', '/v1/accounts/me');
  }

  /** Revokes every token but this one. */
  async changePassword(currentPassword: string, newPassword: string): Promise<void> {
    await this.send('PUT', '/v1/accounts/me/password', { body: { currentPassword, newPassword } });
  }

  /** A guest needs no password. Acts as nobody from now on. */
  async deleteAccount(password?: string): Promise<void> {
    await this.send('DELETE', '/v1/accounts/me', { body: { password } });
    this.token = undefined;
  }

  /** An administrator's, as are the next three. */
  async suspend(account: string): Promise<void> {
    await this.send('PUT', path`/v1/accounts/${account}/suspension`);
  }

  async reinstate(account: string): Promise<void> {
    await this.send('DELETE', path`/v1/accounts/${account}/suspension`);
  }

  suspensions(): Promise<Suspension[]> {
    return this.all('/v1/suspensions', {});
  }

  async removeScore(session: string): Promise<void> {
    await this.send('DELETE', path`/v1/sessions/${session}/score`);
  }

  scenarios(query?: ScenarioQueryInput): Promise<Page<ScenarioSummary>> {
    return this.call('GET', '/v1/scenarios', { query });
  }

  scenario(id: string, version?: number): Promise<ScenarioDetail> {
    return this.call('GET', path`/v1/scenarios/${id}`, { query: { version } });
  }

  /** All of them, newest first. */
  scenarioVersions(id: string): Promise<ScenarioSummary[]> {
    return this.all(path`/v1/scenarios/${id}/versions`, {});
  }

  /** Its author's text, in whatever encoding that was saved. */
  async scenarioSource(id: string, version?: number): Promise<string> {
    const query = { version, encoding: 'utf-8' };
    return (await this.send('GET', path`/v1/scenarios/${id}/source`, { query })).text();
  }

  /** Its author's very bytes. */
  scenarioFile(id: string, version?: number): Promise<Uint8Array<ArrayBuffer>> {
    return this.download('GET', path`/v1/scenarios/${id}/source`, { query: { version } });
  }

  scenarioLayout(id: string, version?: number): Promise<Layout> {
    return this.call('GET', path`/v1/scenarios/${id}/layout`, { query: { version } });
  }

  /** Saves nothing. A scenario that is not valid is an answer, and no refusal. */
  checkScenario(scenario: FileContents | object, query?: CheckQuery): Promise<ScenarioCheck> {
    return this.call('POST', '/v1/scenarios/check', { body: scenario, query });
  }

  /** The format, as a JSON Schema. */
  scenarioSchema(): Promise<Record<string, unknown>> {
    return this.call('GET', '/v1/schemas/scenario.json');
  }

  /** Takes a file, or a document. */
  createScenario(scenario: FileContents | object, visibility?: Visibility): Promise<SavedScenario> {
    return this.call('POST', '/v1/scenarios', { body: scenario, query: { visibility } });
  }

  /** `ifVersion` is the version that was edited. If there is a newer one by now, this is refused. */
  reviseScenario(id: string, ifVersion: number, scenario: FileContents | object): Promise<SavedScenario> {
    return this.call('PUT', path`/v1/scenarios/${id}`, { body: scenario, ifVersion });
  }

  forkScenario(id: string, request: ForkRequest = {}): Promise<ScenarioSummary> {
    return this.call('POST', path`/v1/scenarios/${id}/fork`, { body: request });
  }

  setScenarioVisibility(id: string, visibility: Visibility): Promise<ScenarioSummary> {
    return this.call('PATCH', path`/v1/scenarios/${id}`, { body: { visibility } });
  }

  async deleteScenario(id: string): Promise<void> {
    await this.send('DELETE', path`/v1/scenarios/${id}`);
  }

  /** Takes a zip archive. No import saves anything: give its `text` to `createScenario`. */
  importGtfs(feed: FileContents, query: GtfsQueryInput): Promise<Imported> {
    return this.call('POST', '/v1/imports/gtfs', { body: feed, query });
  }

  importTs2(simulation: FileContents): Promise<Imported> {
    return this.call('POST', '/v1/imports/ts2', { body: simulation });
  }

  /** Takes CSV or XLSX, and a stored scenario or one that is sent along. */
  importTimetable(
    timetable: FileContents,
    into: { id: string; version?: number } | { scenario: FileContents | object },
    options: TimetableOptions = {},
  ): Promise<Imported> {
    const body = new FormData();
    // A browser's file keeps its name, for the problems in it.
    body.set('timetable', blobOf(timetable), (timetable as { name?: string }).name ?? 'timetable');
    if ('scenario' in into) body.set('scenario', blobOf(into.scenario), 'scenario');
    const query = 'id' in into ? { ...options, into: into.id, version: into.version } : options;
    return this.call('POST', '/v1/imports/timetable', { body, query });
  }

  exportTimetable(scenario: string, query?: Partial<TimetableQuery>): Promise<Uint8Array<ArrayBuffer>> {
    return this.download('GET', path`/v1/scenarios/${scenario}/timetable`, { query });
  }

  /** The same, of a scenario that has not been saved. */
  exportTimetableOf(scenario: FileContents | object, query?: Partial<SheetQuery>): Promise<Uint8Array<ArrayBuffer>> {
    return this.download('POST', '/v1/exports/timetable', { body: scenario, query });
  }

  leaderboard(scenario: string, query?: Partial<LeaderboardQuery>): Promise<Leaderboard> {
    return this.call('GET', path`/v1/scenarios/${scenario}/leaderboard`, { query });
  }

  /** Asks for par to be played, if nobody has yet. Ask again while its status is `pending`. */
  par(scenario: string, query?: ParQuery): Promise<Par> {
    return this.call('GET', path`/v1/scenarios/${scenario}/par`, { query });
  }

  parRecord(scenario: string, query?: ParQuery): Promise<GameRecord> {
    return this.call('GET', path`/v1/scenarios/${scenario}/par/record`, { query });
  }

  sessions(query?: Partial<SessionQuery>): Promise<Page<SessionSummary>> {
    return this.call('GET', '/v1/sessions', { query });
  }

  createSession(request: NewSessionInput): Promise<Session> {
    return this.call('POST', '/v1/sessions', { body: request });
  }

  session(id: string, invitation?: string): Promise<Session> {
    return this.call('GET', path`/v1/sessions/${id}`, { invitation });
  }

  takePosition(session: string, position: string, invitation?: string): Promise<Session> {
    return this.call('PUT', path`/v1/sessions/${session}/positions/${position}`, { body: { invitation } });
  }

  /** The host's. `leavePosition` frees the position again. */
  seatRelief(session: string, position: string): Promise<Session> {
    return this.call('PUT', path`/v1/sessions/${session}/positions/${position}`, { body: { relief: true } });
  }

  leavePosition(session: string, position: string): Promise<Session> {
    return this.call('DELETE', path`/v1/sessions/${session}/positions/${position}`);
  }

  start(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/start`);
  }

  pause(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/pause`);
  }

  resume(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/resume`);
  }

  setSpeed(session: string, speed: number): Promise<Session> {
    return this.call('PATCH', path`/v1/sessions/${session}`, { body: { speed } });
  }

  /** Has the game slow to this speed by itself when a bell rings. Null switches that off. */
  setBellSpeed(session: string, bellSpeed: number | null): Promise<Session> {
    return this.call('PATCH', path`/v1/sessions/${session}`, { body: { bellSpeed } });
  }

  end(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/end`);
  }

  view(session: string, invitation?: string): Promise<Snapshot> {
    return this.call('GET', path`/v1/sessions/${session}/view`, { invitation });
  }

  layout(session: string, invitation?: string): Promise<Layout> {
    return this.call('GET', path`/v1/sessions/${session}/layout`, { invitation });
  }

  record(session: string, invitation?: string): Promise<KeptRecord> {
    return this.call('GET', path`/v1/sessions/${session}/record`, { invitation });
  }

  /** Of a finished session. What it tells of par is null until that has been played. */
  debrief(session: string, invitation?: string): Promise<Debrief> {
    return this.call('GET', path`/v1/sessions/${session}/debrief`, { invitation });
  }

  /** The next meets and passes. Asking makes the session unranked. */
  advice(session: string): Promise<Advice> {
    return this.call('POST', path`/v1/sessions/${session}/advice`);
  }

  /** All that was shown of a session that is over. */
  async playback(session: string, invitation?: string): Promise<Playback> {
    return new Playback(await this.all<Reel>(path`/v1/sessions/${session}/playback`, { invitation }));
  }

  /** Gives a command over HTTP, and gives it again under the same id while the server is away. */
  command(
    session: string,
    command: Command,
    id: CommandId = newCommandId(),
    { warn }: CommandOptions = {},
  ): Promise<Ack> {
    const body = { id, command, warn };
    return persist(() => this.call<Ack>('POST', path`/v1/sessions/${session}/commands`, { body }));
  }

  /** Sends a message to the other dispatchers, and sends it again under the same id while the server is away. */
  say(session: string, text: string): Promise<Message> {
    const body = { id: newCommandId(), text };
    return persist(
      () => this.call<Message>('POST', path`/v1/sessions/${session}/messages`, { body }),
      (code) => code === 'unavailable',
    );
  }

  /** Every message whose number is above `after`, oldest first. */
  messages(session: string, after = 0): Promise<Message[]> {
    return this.all(path`/v1/sessions/${session}/messages`, { query: { after } });
  }

  /** Opens a session's stream, and resolves once it has the view. */
  async join(session: string, invitation?: string, options: JoinOptions = {}): Promise<SessionStream> {
    const Socket = await socketClass();
    let url: string | undefined;
    const dial = (): InstanceType<typeof Socket> => {
      if (url) this.addresses.avoid(url);
      url = this.addresses.current;
      return new Socket(`${url.replace(/^http/, 'ws')}${STREAM_PATH}`);
    };
    const { token } = this;
    const opening = SessionStream.open(dial, { session, token, invitation }, options);
    opening.then(({ ended }) => ended).catch((error: unknown) => this.notice(error, token));
    return opening;
  }
}
