import { Failure } from '../failure.js';

export interface ServeOptions {
  host?: string;
  port?: number;
  data?: string;
  role: 'all' | 'api' | 'worker';
  rateLimit: boolean;
}

export function serve(options: ServeOptions): Promise<void> {
  return Promise.reject(new Failure(`This build has no server to run as "${options.role}".`));
}
