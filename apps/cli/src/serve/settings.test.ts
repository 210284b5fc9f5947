import { faultsIn } from './redis-probe.js';
import { readSettings, unknownSettings } from './settings.js';

function complaints(environment: NodeJS.ProcessEnv) {
  try {
    readSettings({ role: 'api', rateLimit: true }, environment);
    return [];
  } catch (error) {
    return (error as Error).message.split('\n');
  }
}

test('every bad setting is named at once, and no value is repeated', () => {
  const environment = {
    DATABASE_URL: 'mysql://me:hunter2@db/game',
    HIGHBALL_ORIGINS: 'hunter2,hunter2',
    HIGHBALL_CAPACITY: '0',
    HIGHBALL_LOG_LEVEL: 'hunter2',
    REDISURL: 'redis://:hunter2@cache',
  };

  expect(complaints(environment)).toEqual([
    'DATABASE_URL must be a URL such as postgresql://USER:PASSWORD@HOST/DATABASE.',
    'HIGHBALL_ORIGINS must be origins such as https://example.com, with commas between.',
    'HIGHBALL_CAPACITY must be a whole number from 1 up.',
    'HIGHBALL_LOG_LEVEL must be debug, info, warn or error.',
    '--role api shares its work with other processes, so set REDIS_URL.',
    'REDISURL is not a setting, and is ignored. Did you mean REDIS_URL?',
  ]);
});

test("a misspelt variable is pointed out, and other programs' are left alone", () => {
  const others = { PATH: '/', HIGHBALL_DATA: '/', HIGHBALL_CASES: '2', HIGHBALL_API_SERVICE_HOST: '10.0.0.1' };

  expect(unknownSettings({ ...others, HIGHBALL_CAPACITY: '1', HIGHBALL_LOGLEVEL: 'warn', HIGHBALL_HUE: '1' })).toEqual([
    'HIGHBALL_LOGLEVEL is not a setting, and is ignored. Did you mean HIGHBALL_LOG_LEVEL?',
    'HIGHBALL_HUE is not a setting, and is ignored. See docs/hosting.md.',
  ]);
});

test('Redis 7.0 is the oldest that will do', () => {
  const info = (version: string) => `# Server\r\nredis_version:${version}\r\nmaxmemory_policy:noeviction\r\n`;

  expect(faultsIn(info('6.2.14'))).toEqual(['it is Redis 6.2.14, and 7.0 or later is needed']);
  expect([...faultsIn(info('7.0.0')), ...faultsIn(info('10.0.1'))]).toEqual([]);
});
