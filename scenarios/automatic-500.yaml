format: 1
extends: railroads/automatic-500
name: Five hundred miles
tags: [whole day, single track, automation]
description: >-
  A day on 512 miles of single track with 52 sidings: far too much to line by hand. Switch on automatic meets in each
  district, and the office puts the first train to arrive in the siding and runs the other through. It treats a
  streamliner like a drag, and never runs one train round another, so take a district back when you can do better.
  Fleeting works only while the automatic meets are off. It all depends on the code line: a failed carrier set needs its
  standby, a broken wire needs the maintainer, and until then nothing out there clears.
sources:
  estimated:
    - The date, the trains and their times, and every disruption.
start: 1961-05-09 06:00
hours: 38
suggestedSpeed: 30

trains:
  # Passenger trains.
  - { id: "2", name: The Plainsman, consist: streamliner, from: westgate, to: eastgate,
      depart: "07:30", arrive: "15:04", priority: 3,
      stops: &depots-east [{ at: carbon-depot, dwell: 300 }, { at: midland-depot, dwell: 300 },
        { at: harlan-depot, dwell: 300 }] }
  - { id: "4", name: The Night Mail, consist: streamliner, from: westgate, to: eastgate,
      depart: "19:00", arrive: "02:34", priority: 3, stops: *depots-east }
  - { id: "1", name: The Plainsman, consist: streamliner, from: eastgate, to: westgate,
      depart: "09:10", arrive: "16:45", priority: 3,
      stops: &depots-west [{ at: harlan-depot, dwell: 300 }, { at: midland-depot, dwell: 300 },
        { at: carbon-depot, dwell: 300 }] }
  - { id: "3", name: The Night Mail, consist: streamliner, from: eastgate, to: westgate,
      depart: "20:30", arrive: "04:05", priority: 3, stops: *depots-west }

  # Through freights.
  - { id: "60", consist: manifest, from: westgate, to: eastgate, depart: "06:05", priority: 2 }
  - { id: "62", consist: drag, from: westgate, to: eastgate, depart: "08:40" }
  - { id: "64", consist: manifest, from: westgate, to: eastgate, depart: "11:10", priority: 2 }
  - { id: "66", consist: manifest, from: westgate, to: eastgate, depart: "13:50", priority: 2 }
  - { id: "68", consist: drag, from: westgate, to: eastgate, depart: "16:20" }
  - { id: "70", consist: manifest, from: westgate, to: eastgate, depart: "19:40", priority: 2 }
  - { id: "72", consist: manifest, from: westgate, to: eastgate, depart: "22:10", priority: 2 }
  - { id: "61", consist: manifest, from: eastgate, to: westgate, depart: "06:10", priority: 2 }
  - { id: "63", consist: manifest, from: eastgate, to: westgate, depart: "07:50", priority: 2 }
  - { id: "65", consist: drag, from: eastgate, to: westgate, depart: "10:30" }
  - { id: "67", consist: manifest, from: eastgate, to: westgate, depart: "13:00", priority: 2 }
  - { id: "69", consist: manifest, from: eastgate, to: westgate, depart: "15:40", priority: 2 }
  - { id: "71", consist: drag, from: eastgate, to: westgate, depart: "18:10" }
  - { id: "73", consist: manifest, from: eastgate, to: westgate, depart: "21:30", priority: 2 }

  # Freights that begin along the way.
  - { id: "X510", consist: drag, from: carbon, to: eastgate, depart: "06:20" }
  - { id: "X511", consist: drag, from: harlan, to: westgate, depart: "06:30" }
  - { id: "X512", consist: manifest, from: midland, to: eastgate, depart: "06:15" }
  - { id: "X513", consist: manifest, from: midland, to: westgate, depart: "06:40" }
  - { id: "X514", consist: drag, from: carbon, to: harlan, depart: "23:00" }
  - { id: "X515", consist: drag, from: harlan, to: carbon, depart: "23:30" }

  # A local on each district.
  - { id: "202", consist: local, from: westgate, to: carbon, depart: "09:20",
      stops: [{ at: cedar, dwell: 900 }, { at: borax, dwell: 1500 }, { at: bitter-creek, dwell: 1200 }] }
  - { id: "203", consist: local, from: midland, to: carbon, depart: "07:20",
      stops: [{ at: falcon, dwell: 1200 }, { at: flint, dwell: 1500 }, { at: cobalt, dwell: 900 }] }
  - { id: "204", consist: local, from: midland, to: harlan, depart: "07:40",
      stops: [{ at: lava, dwell: 900 }, { at: mesa, dwell: 1500 }, { at: lodgepole, dwell: 1200 }] }
  - { id: "205", consist: local, from: eastgate, to: harlan, depart: "11:20",
      stops: [{ at: quartz, dwell: 1200 }, { at: nugget, dwell: 1500 }, { at: sage, dwell: 900 }] }

disruptions:
  - { kind: carrier-failure, id: westgate-carrier, section: westgate, time: ["10:00", "16:00"] }
  - { kind: line-break, id: wind, at: 479, fault: open, time: ["17:00", "21:00"], chance: 0.6 }
  - { kind: switch-failure, id: sand-in-switch, point: galena.L, time: ["12:00", "20:00"], minutes: [30, 60], chance: 0.5 }
  - { kind: track-time, id: tie-gang, at: 306, time: "10:00", minutes: 40, window: 60 }
  - { kind: slow-order, id: soft-fill, from: 66, to: 67, speed: 25 }
  - { kind: late, id: late-1, train: "1", minutes: [10, 40], chance: 0.5 }
  - { kind: late, id: late-66, train: "66", minutes: [10, 60], chance: 0.5 }
  - { kind: extra, id: extra-ore, train: X514, notice: 30, chance: 0.7 }
  - { kind: extra, id: extra-empties, train: X515, notice: 30, chance: 0.7 }
