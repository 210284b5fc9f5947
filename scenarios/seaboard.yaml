format: 1
extends: railroads/seaboard
name: Seaboard
tags: [whole day, single track]
description: >-
  A day and a night of the Florida season on the Seaboard Air Line: 248 miles of single track, 24 trains, and one
  dispatcher or two. Keep the streamliners and the perishables moving. The code line hangs on poles through pine woods,
  and when it breaks the stations beyond go dark. Their signals then clear by themselves as trains approach, but no
  switch moves until a trainman gets down and works it by key, so every meet in the dark is slow. Call the maintainer
  early, and think twice before you send more trains in.
sources:
  estimated:
    - The date, the trains and their times, and every disruption.
start: 1948-12-13 06:00
hours: 32
suggestedSpeed: 20

trains:
  # Passenger trains to and from Florida.
  - { id: "7", name: The Palmland, consist: heavyweight, from: hamlet, to: savannah,
      depart: "08:10", arrive: "12:39", priority: 3,
      stops: &mail-south [{ at: cheraw, dwell: 60 }, { at: camden, dwell: 120 }, { at: columbia-depot, dwell: 480 },
        { at: denmark-depot, dwell: 120 }, { at: fairfax-depot, dwell: 60 }] }
  - { id: "3", consist: heavyweight, from: hamlet, to: savannah, depart: "12:40", arrive: "17:09", priority: 3,
      stops: *mail-south }
  - { id: "21", name: The Silver Star, consist: streamliner, from: hamlet, to: savannah,
      depart: "19:30", arrive: "23:26", priority: 3,
      stops: &limited-south [{ at: columbia-depot, dwell: 300 }] }
  - { id: "45", name: Orange Blossom Special, consist: streamliner, from: hamlet, to: savannah,
      depart: "23:20", arrive: "03:16", priority: 3, stops: *limited-south }
  - { id: "57", name: The Silver Meteor, consist: streamliner, from: hamlet, to: savannah,
      depart: "01:10", arrive: "05:06", priority: 3, stops: *limited-south }
  - { id: "4", consist: heavyweight, from: savannah, to: hamlet, depart: "07:20", arrive: "11:52", priority: 3,
      stops: &mail-north [{ at: fairfax-depot, dwell: 60 }, { at: denmark-depot, dwell: 120 },
        { at: columbia-depot, dwell: 480 }, { at: camden, dwell: 120 }, { at: cheraw, dwell: 60 }] }
  - { id: "8", name: The Palmland, consist: heavyweight, from: savannah, to: hamlet,
      depart: "13:50", arrive: "18:22", priority: 3, stops: *mail-north }
  - { id: "58", name: The Silver Meteor, consist: streamliner, from: savannah, to: hamlet,
      depart: "17:40", arrive: "21:37", priority: 3,
      stops: &limited-north [{ at: columbia-depot, dwell: 300 }] }
  - { id: "46", name: Orange Blossom Special, consist: streamliner, from: savannah, to: hamlet,
      depart: "20:50", arrive: "00:47", priority: 3, stops: *limited-north }
  - { id: "22", name: The Silver Star, consist: streamliner, from: savannah, to: hamlet,
      depart: "23:40", arrive: "03:37", priority: 3, stops: *limited-north }

  # Through freights. Fruit and vegetables go north.
  - { id: "75", consist: perishables, from: hamlet, to: savannah, depart: "06:10", priority: 2 }
  - { id: "81", consist: drag, from: hamlet, to: savannah, depart: "09:30" }
  - { id: "87", consist: perishables, from: hamlet, to: savannah, depart: "13:40", priority: 2 }
  - { id: "83", consist: drag, from: hamlet, to: savannah, depart: "16:20" }
  - { id: "89", consist: perishables, from: hamlet, to: savannah, depart: "20:30", priority: 2 }
  - { id: "85", consist: drag, from: hamlet, to: savannah, depart: "01:50" }
  - { id: "80", consist: perishables, from: savannah, to: hamlet, depart: "06:05", priority: 2 }
  - { id: "82", consist: drag, from: savannah, to: hamlet, depart: "09:00" }
  - { id: "86", consist: perishables, from: savannah, to: hamlet, depart: "11:40", priority: 2 }
  - { id: "84", consist: drag, from: savannah, to: hamlet, depart: "15:00" }
  - { id: "88", consist: perishables, from: savannah, to: hamlet, depart: "18:30", priority: 2 }
  - { id: "X4002", consist: perishables, from: savannah, to: hamlet, depart: "00:30", priority: 2 }

  # A local on each district.
  - { id: "61", consist: local, from: hamlet, to: columbia, depart: "06:50",
      stops: [{ at: patrick, dwell: 900 }, { at: mcbee, dwell: 1500 }, { at: lugoff, dwell: 1800 }] }
  - { id: "64", consist: local, from: savannah, to: columbia, depart: "07:50",
      stops: [{ at: estill, dwell: 1200 }, { at: fairfax, dwell: 1500 }, { at: denmark, dwell: 1500 },
        { at: swansea, dwell: 900 }] }

disruptions:
  # With no `minutes`, a fault lasts until the maintainer has mended it.
  - { kind: line-break, id: fallen-pine, at: 92, fault: open, time: ["09:00", "12:00"] }
  - { kind: line-break, id: swamp-fire, at: 162, fault: open, time: ["18:00", "22:00"], chance: 0.7 }
  - { kind: line-break, id: crossed-wires, at: 143, fault: short, time: ["13:00", "16:00"], minutes: [20, 45], chance: 0.4 }
  - { kind: track-time, id: olar-section-gang, at: 170, time: "14:00", minutes: 30, window: 60 }
  - { kind: slow-order, id: wateree-trestle, from: 75, to: 75.6, speed: 20, minutes: 660 }
  - { kind: late, id: late-57, train: "57", minutes: [5, 30], chance: 0.5 }
  - { kind: late, id: late-8, train: "8", minutes: [10, 40], chance: 0.6 }
  - { kind: extra, id: extra-citrus, train: X4002, notice: 30, chance: 0.7 }
