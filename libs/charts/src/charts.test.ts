import { describeLayout } from '@highball/game';
import { eastward, junction, railroad, siding, station, terminal, westward } from '../../game/src/testing/layouts.js';
import { play } from '../../game/src/testing/play.js';
import { TrainGraph, trainSheetCsv } from './index.js';

function played(document) {
  const table = play(document, { control: 'office' });
  const result = table.runToEnd();
  const layout = describeLayout(table.scenario);
  return { layout, view: table.view(), result, graph: new TrainGraph(layout) };
}

const all = (shape) => (typeof shape === 'string' ? [] : [shape, ...shape.children.flatMap(all)]);

/** Each unbroken run of a train's line, as [x, y] spots. */
function runsOf({ graph, view }, train) {
  const { d } = all(graph.ink(view, 9000)).find(({ attributes }) => attributes['data-train'] === train).attributes;
  return d
    .split('M')
    .slice(1)
    .map((run) => run.split('L').map((spot) => spot.split(' ').map(Number)));
}

describe('the train graph', () => {
  //  west ======+======+====== east
  //              \_mid_/
  const meet = played(railroad({ trains: [eastward('84', '06:05'), westward('85', '06:05')] }));

  test('draws each train from its departure to its arrival, one down the paper and the other up', () => {
    const [[down], [up]] = [runsOf(meet, '84'), runsOf(meet, '85')];
    const { departed, arrived } = meet.result.trains[0];

    expect([down[0][0], down.at(-1)[0]]).toEqual([meet.graph.x(departed), meet.graph.x(arrived)]);
    expect(down[0][1]).toBeLessThan(down.at(-1)[1]);
    expect([up[0][1], up.at(-1)[1]]).toEqual([down.at(-1)[1], down[0][1]]);
  });

  test('draws a train that is still standing as a level line, up to the present', () => {
    const table = play(railroad());
    table.route('west', 'right');
    table.wait(9000);
    const graph = new TrainGraph(describeLayout(table.scenario));
    const [stopped, now] = runsOf({ graph, view: table.view() }, '84')[0].slice(-2);

    expect(now).toEqual([graph.x(9000), stopped[1]]);
  });

  test('has the timetable and every number on it before any train has run', () => {
    const view = { trains: meet.view.trains, sheet: {} };
    const dotted = all(meet.graph.paper(3600)).filter(({ attributes }) => attributes['stroke-dasharray'] === '2 3');

    expect(dotted.at(-1).attributes.d.match(/M/g)).toHaveLength(2);
    expect(
      all(meet.graph.ink(view, 9000))
        .filter(({ tag }) => tag === 'text')
        .map(({ children }) => children[0]),
    ).toEqual(['84', '85']);
  });

  test('keeps the whole key within a narrow room', () => {
    const graph = new TrainGraph(meet.layout, 480);
    const names = all(graph.paper(3600)).filter(({ tag, children }) => tag === 'text' && /^[a-z]+$/.test(children[0]));

    expect(names).toHaveLength(5);
    for (const { attributes, children } of names)
      expect(graph.axisWidth + attributes.x + 7 * children[0].length).toBeLessThanOrEqual(480);
  });

  test('carries a train that takes a branch over to that line, at the same time', () => {
    const document = railroad({ places: [junction('fork', 10)], trains: [eastward('84', '06:05', { to: 'mine' })] });
    document.lines.push({ id: 'branch', speed: 30, places: [junction('fork', 0), terminal('mine', 8)] });
    const [main, branch] = runsOf(played(document), '84');

    expect(branch[0][0]).toBe(main.at(-1)[0]);
    expect(branch[0][1]).toBeGreaterThan(main.at(-1)[1]);
  });

  test('draws a plan on from the last report, with a ring at its meet, on paper that is long enough', () => {
    const { graph, view } = meet;
    const [first, ...rest] = view.sheet['84'].times;
    const paths = [{ train: '84', times: rest }];
    const move = { kind: 'meet', train: '84', other: '85', at: 'mid', t: 1500, text: 'Put 84 in the siding.' };
    const advice = { t: first.left + 60, moves: [move], paths };
    const find = (drawing, name, value) => all(drawing).find(({ attributes }) => attributes[name] === value);
    const ys = runsOf(meet, '84')[0].map(([, y]) => y);

    expect(find(graph.plannedPaths(advice, view.sheet), 'data-plan', '84').attributes.d).toBe(
      find(graph.ink(view, 9000), 'data-train', '84').attributes.d,
    );
    expect(find(graph.plannedMoves(advice), 'data-move', 1).children).toMatchObject([
      { children: [move.text] },
      { attributes: { cx: graph.x(1500), cy: (ys[0] + ys.at(-1)) / 2 } },
      { children: ['1'] },
    ]);
    const late = [{ train: '84', times: [{ at: 'east', arrived: 20_000, left: null }] }];
    expect(graph.endOfPlan({ ...advice, paths: late })).toBe(20_700);
  });

  test('moves apart the names of places that are close together', () => {
    const { graph } = played(railroad({ places: [0.1, 0.2, 0.3, 29.8, 29.9].map((at) => station(`at ${at}`, at)) }));
    const ys = all(graph.axis())
      .filter(({ tag }) => tag === 'text')
      .map(({ attributes }) => attributes.y);

    expect(Math.min(...ys.slice(1).map((y, index) => y - ys[index]))).toBeGreaterThanOrEqual(14);
  });
});

describe("an author's text", () => {
  const { graph, layout, view } = played(
    railroad({
      name: '<script>&',
      places: [{ ...siding('mid', 15), name: '@SUM(1,"2")' }],
      trains: [eastward('=1+"<b>"', '23:50')],
      hours: 20,
    }),
  );

  test('is no markup in the SVG', () => {
    const svg = graph.toSvg(view, 0);

    expect(svg).not.toMatch(/<script|<b>/);
    expect(svg).toContain('data-train="=1+&#34;&#60;b&#62;&#34;"');
  });

  test('is no formula in the CSV, whose hours go on past midnight', () => {
    const [heading, first, second] = trainSheetCsv(layout, view).split('\r\n');

    expect(heading).toBe('\uFEFFTrain,Class,Length (ft),From,To,Place,Due in,Due out,Arrived,Left');
    expect(first).toMatch(/^"'=1\+""<b>""",freight,4000,"west","east","west",,23:50:00,,23:50:\d\d$/);
    expect(second).toMatch(/,"'@SUM\(1,""2""\), left end"(,24:\d\d:\d\d){4}$/);
  });
});
