import { Problem } from '../problem.js';

export const WAITING = 'The session is waiting for a worker that has room for it. Its clock stands until then.';

/** No worker has answered for a session. */
export class NoWorker extends Problem {
  constructor(
    readonly isWaiting: boolean,
    advice: string,
  ) {
    super('unavailable', `${isWaiting ? WAITING : 'The session is between workers.'} ${advice}`);
  }
}
