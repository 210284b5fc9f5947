import { tidyYaml } from '@highball/importers';
import { inGraphForm } from '@highball/scenario';
import { readScenarioFile, scenarioOrFailure } from './scenario-file.js';

export interface CompileOptions {
  readonly json?: boolean;
}

export function compile(name: string, { json }: CompileOptions): void {
  const document = inGraphForm(scenarioOrFailure(readScenarioFile(name), name));
  process.stdout.write(json ? `${JSON.stringify(document, null, 2)}\n` : tidyYaml(document));
}
