/** A TS2 simulation drawn in a test. Items whose ends lie on one spot are linked, and a loose end gets an end item. */
export function sketch(options = {}) {
  const trackItems = {};
  const ends = new Map();
  const simulation = {
    __type__: 'Simulation',
    options: {
      version: '0.7',
      title: 'Sketch',
      currentTime: '06:00:00',
      defaultMaxSpeed: 20,
      defaultDelayAtEntry: 0,
      defaultMinimumStopTime: 30,
      ...options,
    },
    trackItems,
    routes: {},
    trainTypes: { unit: { length: 100, maxSpeed: 30, stdAccel: 0.5, stdBraking: 0.6 } },
    services: {},
    trains: [],
  };

  function add(type, [x, y], more, links = {}) {
    const id = String(Object.keys(trackItems).length + 1);
    trackItems[id] = { __type__: type, x, y, maxSpeed: 0, ...more };
    for (const [link, spot] of Object.entries(links)) {
      const other = ends.get(String(spot));
      if (!ends.delete(String(spot))) ends.set(String(spot), { id, link, spot });
      else [trackItems[id][link], trackItems[other.id][other.link]] = [other.id, id];
    }
    return id;
  }

  return {
    simulation,
    add,
    line: (from, to, realLength, more = {}) =>
      add('LineItem', from, { xf: to[0], yf: to[1], realLength, ...more }, { previousTiId: from, nextTiId: to }),

    /** It fills the ten units to the right of `x`, whichever way it faces. */
    signal([x, y], facing, more = {}) {
      const [from, to] = facing === 'right' ? [x, x + 10] : [x + 10, x];
      const links = { previousTiId: [from, y], nextTiId: [to, y] };
      return add('SignalItem', [from, y], { reverse: facing === 'left', signalType: 'UK_3_ASPECTS', ...more }, links);
    },

    /** The same. Its branches are toward `hand`, +1 or -1, and the reverse one goes down by `drop`, +5 or -5. */
    points([left, y], hand, drop, more = {}) {
      const x = left + 5;
      const arms = { xf: -5 * hand, yf: 0, xn: 5 * hand, yn: 0, xr: 5 * hand, yr: drop };
      const links = {
        previousTiId: [x - 5 * hand, y],
        nextTiId: [x + 5 * hand, y],
        reverseTiId: [x + 5 * hand, y + drop],
      };
      return add('PointsItem', [x, y], { ...arms, ...more }, links);
    },

    /** Each call is `PLACE/TRACK ARRIVE DEPART`, with `-` for no time. With neither, the train does not stop. */
    service(code, calls, ...actions) {
      const lines = calls.map((call) => {
        const [placeCode, trackCode, ...times] = call.split(/[/ ]/);
        const [scheduledArrivalTime, scheduledDepartureTime] = times.map((time) => (time === '-' ? '' : `${time}:00`));
        return { placeCode, trackCode, mustStop: times.length > 0, scheduledArrivalTime, scheduledDepartureTime };
      });
      const postActions = actions.map((action) =>
        action === 'REVERSE' ? { actionCode: action } : { actionCode: 'SET_SERVICE', actionParam: action },
      );
      simulation.services[code] = { lines, postActions };
    },

    /** Lines run from left to right, so a train that faces right has come from the item before. */
    train(serviceCode, trackItem, facing, appearTime, more = {}) {
      for (const { spot } of [...ends.values()]) add('EndItem', spot, {}, { previousTiId: spot });
      const trainHead = {
        trackItem,
        previousTI: trackItems[trackItem][facing === 'right' ? 'previousTiId' : 'nextTiId'],
      };
      simulation.trains.push({
        serviceCode,
        trainTypeCode: 'unit',
        appearTime: `${appearTime}:00`,
        trainHead,
        ...more,
      });
    },

    file: () => Buffer.from(JSON.stringify(simulation)),
  };
}

/**
 * ```
 * ]-- END/1 --!--+-------+--!-- MID/1 --!-- OUT/1 --
 *                  scissors
 * ]-- END/2 --!--+-------+--!-- MID/2 --!-- OUT/2 --
 * ```
 */
export function terminus(options) {
  const plan = sketch(options);
  const rows = [0, 50].map((y, row) => {
    const at = (placeCode) => ({ placeCode, trackCode: String(row + 1) });
    const drop = row === 0 ? 5 : -5;
    plan.signal([0, y], 'left', { signalType: 'BUFFER' });
    const end = plan.line([10, y], [100, y], 150, at('END'));
    plan.add('PlatformItem', [10, y + 10], { xf: 100, yf: y + 20, ...at('END') });
    const starter = plan.signal([100, y], 'right', { name: `S${row + 1}` });
    const near = plan.points([110, y], 1, drop);
    plan.line([120, y], [160, y], 40);
    const far = plan.points([160, y], -1, drop);
    const home = plan.signal([170, y], 'left', { name: `H${row + 1}` });
    plan.line([180, y], [300, y], 900);
    const mid = plan.line([300, y], [400, y], 150, at('MID'));
    const block = plan.signal([400, y], row === 0 ? 'right' : 'left', { name: `B${row + 1}` });
    return { end, starter, near, far, home, mid, block, out: plan.line([410, y], [600, y], 1500, at('OUT')) };
  });
  const down = plan.line([120, 5], [160, 45], 50);
  plan.line([120, 45], [160, 5], 50, { conflictTiId: down });
  plan.add('Place', [20, -30], { placeCode: 'END', name: 'Land’s End' });
  return { ...plan, rows };
}
