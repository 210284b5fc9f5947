import type { GraphText } from '../format/graph-schema.js';
import type { Place, TrackGraph } from '../graph/track-graph.js';
import type { Drawing } from '../scenario.js';

/** A graph's segments are compiled in the order in which they are written, and its yards after them. */
export function compileDrawing({ segments, drawing }: GraphText, graph: TrackGraph): Drawing | undefined {
  if (!drawing) return undefined;
  const { nodes, labels = [], platforms = [] } = drawing;
  const [bends, hidden] = [new Map(Object.entries(drawing.bends ?? {})), new Set(drawing.hidden)];
  const places = new Map<string | undefined, Place>(graph.places.map((place) => [place.id, place]));
  return {
    shapes: graph.segments.map(({ index }) => {
      const text = segments.at(index);
      return text ? [nodes[text.left], ...(bends.get(text.id) ?? []), nodes[text.right]] : [];
    }),
    hidden: new Set(segments.flatMap(({ id }, index) => (hidden.has(id) ? graph.segments[index] : []))),
    labels: labels.map(({ at, place, text }) => ({
      at,
      place: places.get(place),
      text: text ?? places.get(place)!.name,
    })),
    platforms: platforms.map(({ from, to, place }) => ({ from, to, place: places.get(place) })),
  };
}
