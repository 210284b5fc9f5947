// Every server of the benchmark loads this first.
import { breakGames } from './broken-game.js';

breakGames();
