// Prints the last line of .ci/run. A skipped test, a suite that did not load and a failed step each count as failed.
import { readFileSync } from 'node:fs';

const [report, jestStatus, failedSteps] = process.argv.slice(2);
const jest = JSON.parse(readFileSync(report, 'utf8') || '{}');
const { numPassedTests = 0, numFailedTests = 0, numRuntimeErrorTestSuites = 0 } = jest;
const skipped = (jest.numPendingTests ?? 0) + (jest.numTodoTests ?? 0);

if (skipped > 0) console.log(`${skipped} skipped, which is a failure here`);
if (failedSteps !== '0') console.log(`${failedSteps} of the other steps failed`);

const failedInJest = Math.max(numFailedTests + numRuntimeErrorTestSuites, jestStatus === '0' ? 0 : 1);
const failed = failedInJest + skipped + Number(failedSteps);
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
