format: 1
extends: railroads/lake-shore
name: Lake Shore, snow off the lake
tags: [short, double track, failures]
description: >-
  Seven trains between Erie and Buffalo on a January morning, with snow on the way. Fleet the signals ahead of the first
  train each way, eastward on track 2 and westward on track 1. The Fifth Avenue Special leaves Erie half an hour behind
  a drag, so you will need the crossovers or a work siding, and in snow a switch with no heat may fail to throw. Turn on
  the snow melters before you need them. Nothing runs west of Erie on this shift.
sources:
  estimated:
    - The date, the trains and their times, the storm, and a yard at Wesleyville where trains begin and end.
start: 1957-01-15 06:00
hours: 6
suggestedSpeed: 7

lines:
  - id: main
    places:
      - { id: wesleyville, kind: terminal, only: null, speed: null, name: Erie (Wesleyville) }

positions:
  - { id: east, name: Dispatcher, territories: [east-end, west-end] }
  - { id: west, removed: true }

trains:
  # Eastward.
  - { id: "X1602", consist: drag, from: wesleyville, to: bay-view, depart: "06:03" }
  - { id: "6", name: Fifth Avenue Special, consist: limited, from: wesleyville, to: bay-view,
      depart: "06:35", arrive: "07:40", priority: 3 }
  - { id: "CB-2", consist: fast-freight, from: wesleyville, to: bay-view, depart: "06:45", priority: 2 }
  - { id: "X5704", consist: local, from: north-east-cannery, to: bay-view, depart: "06:55" }

  # Westward.
  - { id: "BC-1", consist: freight, from: bay-view, to: wesleyville, depart: "06:05" }
  - { id: "43", consist: coaches, from: bay-view, to: wesleyville, depart: "06:30", arrive: "07:42", priority: 3,
      stops: [{ at: dunkirk-depot, dwell: 90 }, { at: westfield-depot, dwell: 60 }] }
  - { id: "59", name: The Chicagoan, consist: limited, from: bay-view, to: wesleyville,
      depart: "07:15", arrive: "08:20", priority: 3 }

disruptions:
  - { kind: snow, id: lake-snow, from: 91, to: 163, time: ["06:10", "06:20"] }
  - { kind: power-failure, id: erie-mains, time: ["06:50", "07:30"], minutes: [5, 15], chance: 0.7 }
  - { kind: missed-signal, id: snow-blind, train: CB-2, chance: 0.5 }
  - { kind: late, id: late-59, train: "59", minutes: [3, 10], chance: 0.5 }
