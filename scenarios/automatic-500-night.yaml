format: 1
extends: railroads/automatic-500
name: Five hundred miles, the night trick
tags: [short, single track, automation]
description: >-
  You have all 512 miles to yourself, with ten trains. Switch on automatic meets in all four districts and let the
  office do the routine. Your job is what it can't do. The eastward Night Mail leaves Westgate behind a drag, and will
  follow it all night unless you take the district back and put the drag in a siding. And keep an eye on the far ends,
  which are reached by carrier: if a set fails, nothing clears out there until you switch to its standby.
sources:
  estimated:
    - The date, the trains and their times, and every disruption.
start: 1961-05-09 23:00
hours: 8
suggestedSpeed: 12

positions:
  - { id: west, name: Night dispatcher, territories: [westgate-district, carbon-district, harlan-district, eastgate-district] }
  - { id: east, removed: true }

trains:
  # Passenger trains.
  - { id: "4", name: The Night Mail, consist: streamliner, from: westgate, to: midland,
      depart: "23:25", arrive: "03:11", priority: 3,
      stops: [{ at: carbon-depot, dwell: 180 }] }
  - { id: "3", name: The Night Mail, consist: streamliner, from: eastgate, to: midland,
      depart: "23:15", arrive: "02:56", priority: 3,
      stops: [{ at: harlan-depot, dwell: 180 }] }

  # Freights, each over one district.
  - { id: "X510", consist: drag, from: westgate, to: carbon, depart: "23:02" }
  - { id: "71", consist: manifest, from: carbon, to: westgate, depart: "23:10", priority: 2 }
  - { id: "70", consist: manifest, from: carbon, to: midland, depart: "23:05", priority: 2 }
  - { id: "X511", consist: drag, from: midland, to: carbon, depart: "23:20" }
  - { id: "68", consist: manifest, from: midland, to: harlan, depart: "23:30", priority: 2 }
  - { id: "X513", consist: drag, from: harlan, to: midland, depart: "23:04" }
  - { id: "66", consist: manifest, from: harlan, to: eastgate, depart: "23:15", priority: 2 }
  - { id: "73", consist: manifest, from: eastgate, to: harlan, depart: "23:45", priority: 2 }

disruptions:
  - { kind: carrier-failure, id: eastgate-carrier, section: eastgate, time: ["00:00", "00:40"] }
  - { kind: signal-failure, id: dark-signal, point: granite.L, direction: right, time: "00:30", minutes: 40, chance: 0.5 }
  - { kind: late, id: late-3, train: "3", minutes: [3, 12], chance: 0.5 }
