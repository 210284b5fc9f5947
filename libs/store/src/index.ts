export { deleteAccount, nameKeyOf } from './accounts.js';
export { Batch } from './batch.js';
export { seatsOf, standInOf, type Company } from './company.js';
export { CompiledScenarios } from './compiled-scenarios.js';
export { Database, isDuplicate, isOutage } from './database.js';
export { documentOf } from './documents.js';
export { Prisma } from './generated/client.js';
export {
  appliedMigrations,
  applyMigrations,
  LEDGER_TABLE,
  migrate,
  readMigrations,
  type Migration,
} from './migrate.js';
export { PAR_SCORE, parOf, parScoreOf, parsOf, wherePar, type Course, type ParRow } from './par-scores.js';
export { AS_PLAYER, playerOf } from './players.js';
export { receiptOf, verdictOnRetry } from './receipt.js';
export { setupOf } from './setup.js';
