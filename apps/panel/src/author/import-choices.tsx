import type { GtfsQueryInput, TimetableOptions } from '@highball/client';
import type { VNode } from 'preact';

export type Fields = (name: string) => string;

const MEASURES = {
  speed: 'Line speed, mph or km/h',
  block: 'Longest block, miles or km',
  crossoverSpacing: 'Crossovers every, miles or km',
  sidingLength: 'Siding length, feet or m',
};

export function FeedFields(): VNode {
  return (
    <>
      <label>
        The day of service
        {/* Swedish writes a date as the field wants it, and in the local zone. */}
        <input name="date" type="date" required defaultValue={new Date().toLocaleDateString('sv')} />
      </label>
      <details>
        <summary>Fewer trains, or another track plan</summary>
        <div class="pairs">
          <Field name="from" label="Trains that leave from" hint="6:00" />
          <Field name="until" label="Until" hint="9:00" />
          <Field name="route" label="Routes, with commas" hint="Every rail route" />
          <Choice name="tracks" label="Tracks" options={{ 1: 'Single', 2: 'Double' }} />
          {Object.entries(MEASURES).map(([name, label]) => (
            <label key={name}>
              {label}
              <input name={name} type="number" min="0" step="any" placeholder="Inferred" />
            </label>
          ))}
          <Choice name="units" label="Units" options={{ us: 'Miles, feet and mph', metric: 'Metric' }} />
        </div>
      </details>
    </>
  );
}

export function feedChoices(field: Fields): GtfsQueryInput {
  const names = ['route', 'from', 'until', 'units', 'tracks', ...Object.keys(MEASURES)];
  return { date: field('date'), ...filledIn(field, names) };
}

export function TimetableFields(): VNode {
  return (
    <>
      <label class="tick">
        <input name="add" type="checkbox" />
        Keep the scenario’s own trains too
      </label>
      <div class="pairs">
        <Field name="sheet" label="Sheet of a workbook" hint="Optional" />
        <Field name="consist" label="Consist, for rows with none" hint="Optional" />
      </div>
    </>
  );
}

export function timetableChoices(field: Fields): TimetableOptions {
  return { add: field('add') !== '', ...filledIn(field, ['sheet', 'consist']) };
}

function Field({ name, label, hint }: { name: string; label: string; hint: string }): VNode {
  return (
    <label>
      {label}
      <input name={name} placeholder={hint} />
    </label>
  );
}

function Choice({ name, label, options }: { name: string; label: string; options: Record<string, string> }): VNode {
  return (
    <label>
      {label}
      <select name={name}>
        <option value="">Inferred</option>
        {Object.entries(options).map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

function filledIn(field: Fields, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, field(name).trim()] as const).filter(([, value]) => value));
}
