import { Failure } from '../failure.js';
import { listProblems, readScenarioFile } from './scenario-file.js';

export function validate(name: string): void {
  const reading = readScenarioFile(name);
  if (!reading.ok) {
    const count = reading.problems.length;
    console.log(listProblems(reading.problems, name));
    throw new Failure(`${name} has ${count} ${count === 1 ? 'problem' : 'problems'}.`);
  }
  const { trains, graph } = reading.scenario;
  console.log(`${name} is valid. Trains: ${trains.length}; control points: ${graph.points.length}.`);
}
