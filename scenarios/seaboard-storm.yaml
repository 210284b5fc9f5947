format: 1
extends: railroads/seaboard
name: Seaboard, the storm
tags: [short, single track, failures]
description: >-
  A squall line is crossing the Carolinas, with six trains on the road and five meets to make. It will bring the code
  line down. In the dark, signals clear by themselves, but crews must stop and work each switch by key, so line what
  meets you can while you have the machine. Call the maintainer as soon as the lamps go out, and restore the stations
  when he is done. Switch on automatic clearing, and save your attention for the meets.
sources:
  estimated:
    - The date, the trains and their times, and the storm.
start: 1948-08-19 16:00
hours: 7
suggestedSpeed: 10

trains:
  # North of Columbia.
  - { id: "87", consist: perishables, from: hamlet, to: columbia, depart: "16:03", priority: 2 }
  - { id: "84", consist: drag, from: columbia, to: hamlet, depart: "16:05" }
  - { id: "21", name: The Silver Star, consist: streamliner, from: hamlet, to: columbia,
      depart: "16:50", arrive: "18:32", priority: 3,
      stops: [{ at: camden, dwell: 60 }] }
  - { id: "88", consist: perishables, from: columbia, to: hamlet, depart: "16:45", priority: 2 }

  # South of Columbia.
  - { id: "75", consist: perishables, from: columbia, to: savannah, depart: "16:02", priority: 2 }
  - { id: "58", name: The Silver Meteor, consist: streamliner, from: savannah, to: columbia,
      depart: "16:30", arrive: "18:43", priority: 3,
      stops: [{ at: denmark-depot, dwell: 60 }] }

disruptions:
  - { kind: line-break, id: fallen-pine, at: 66, fault: open, time: ["16:35", "16:50"] }
  - { kind: line-break, id: lightning, at: 186, fault: open, time: ["17:30", "18:00"], chance: 0.6 }
  - { kind: slow-order, id: high-water, from: 75, to: 75.6, speed: 20, time: "17:00" }
