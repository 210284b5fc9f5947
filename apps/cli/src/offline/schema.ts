import { scenarioJsonSchema } from '@highball/scenario';

export function printSchema(): void {
  console.log(JSON.stringify(scenarioJsonSchema(), null, 2));
}
