const segment = (id, [left, right], circuit, [from, to], more = {}) => ({
  id,
  left,
  right,
  circuit,
  from,
  to,
  ...more,
});
const platform = (track) =>
  segment(`p${track}`, [`c${track}`, `e${track}`], `p${track}`, [2.2, 2.5], { track, stops: { right: ['town'] } });

/**
 * A railroad in the graph form. Train `in` ends at platform 2, and goes back as `out`.
 *
 *  west ======+====== 1 ==|
 *              \===== 2 ==|  town
 */
export function terminus() {
  return {
    format: 1,
    name: 'Terminus',
    start: '1960-02-01 06:00',
    hours: 2,
    units: 'metric',
    lines: [
      {
        id: 'main',
        speed: 60,
        places: [
          { id: 'west', at: 0, kind: 'terminal', name: 'West' },
          { id: 'throat', at: 2.1, kind: 'junction', name: 'Throat' },
          { id: 'town', at: 2.5, kind: 'station', name: 'Town' },
        ],
      },
    ],
    graph: {
      segments: [
        segment('gate', ['w', 'a'], 'west', [0, 0.05]),
        segment('line', ['a', 'b'], 'line', [0.05, 2.1]),
        segment('lead', ['b', 'toe'], 'throat', [2.1, 2.15]),
        segment('straight', ['toe', 'c1'], 'throat', [2.15, 2.2]),
        segment('over', ['toe', 'c2'], 'throat', [2.15, 2.2]),
        platform('1'),
        platform('2'),
      ],
      points: [
        { id: 'west', place: 'west', circuits: ['west'] },
        {
          id: 'throat',
          place: 'throat',
          circuits: ['throat'],
          switches: [{ ends: [{ node: 'toe', normal: 'straight', reverse: 'over' }] }],
        },
      ],
      yards: [{ node: 'w', terminal: 'west' }],
    },
    consists: { unit: { class: 'passenger', length: 70, weight: 100, maxSpeed: 80, power: 800, effort: 120 } },
    trains: [
      { id: 'in', consist: 'unit', from: 'west', to: 'town', toTrack: '2', depart: '06:01' },
      { id: 'out', consist: 'unit', from: 'town', to: 'west', depart: '06:15', after: { train: 'in', minutes: 1 } },
    ],
  };
}
