format: 1
extends: railroads/paulista
name: Paulista
tags: [whole day, automation]
description: >-
  A day on 100 miles of electrified single track in São Paulo state, with 12 sidings and 24 trains. The stations can run
  the railroad themselves: transfer them to automatic, and each train calls its own route, with the first to arrive
  holding the main. They know nothing of priority, and keep following trains a whole station apart, so take back the
  ones where you can do better. Two locals will ask for authority to switch. If the code line breaks, the stations
  beyond go dark and carry on alone. Call the maintainer, and when the line is mended restore them one by one.
sources:
  estimated:
    - The date, the trains and their times, and every disruption.
start: 1961-03-06 06:00
hours: 24
suggestedSpeed: 20

trains:
  # Passenger trains.
  - { id: "P1", consist: stopping, from: itirapina, to: bauru, depart: "06:20", arrive: "08:31", priority: 3,
      stops: &stopping-out [{ at: brotas, dwell: 60 }, { at: torrinha, dwell: 60 }, { at: dois-corregos, dwell: 60 },
        { at: jau, dwell: 60 }, { at: airosa-galvao, dwell: 60 }, { at: pederneiras, dwell: 60 }] }
  - { id: "P3", consist: express, from: itirapina, to: bauru, depart: "10:40", arrive: "12:49", priority: 3,
      stops: &express-out [{ at: brotas, dwell: 60 }, { at: dois-corregos, dwell: 120 }, { at: jau, dwell: 120 },
        { at: pederneiras, dwell: 60 }] }
  - { id: "P5", consist: stopping, from: itirapina, to: bauru, depart: "15:10", arrive: "17:21", priority: 3,
      stops: *stopping-out }
  - { id: "P7", consist: express, from: itirapina, to: bauru, depart: "20:00", arrive: "22:09", priority: 3,
      stops: *express-out }
  - { id: "P2", consist: express, from: bauru, to: itirapina, depart: "07:00", arrive: "09:09", priority: 3,
      stops: &express-back [{ at: pederneiras, dwell: 60 }, { at: jau, dwell: 120 },
        { at: dois-corregos, dwell: 120 }, { at: brotas, dwell: 60 }] }
  - { id: "P4", consist: stopping, from: bauru, to: itirapina, depart: "11:30", arrive: "13:42", priority: 3,
      stops: &stopping-back [{ at: pederneiras, dwell: 60 }, { at: airosa-galvao, dwell: 60 }, { at: jau, dwell: 60 },
        { at: dois-corregos, dwell: 60 }, { at: torrinha, dwell: 60 }, { at: brotas, dwell: 60 }] }
  - { id: "P6", consist: express, from: bauru, to: itirapina, depart: "16:20", arrive: "18:29", priority: 3,
      stops: *express-back }
  - { id: "P8", consist: stopping, from: bauru, to: itirapina, depart: "19:10", arrive: "21:22", priority: 3,
      stops: *stopping-back }

  # Freight: coffee, cattle and cotton come down from Bauru.
  - { id: "C11", consist: freight, from: itirapina, to: bauru, depart: "06:45" }
  - { id: "C13", consist: long-freight, from: itirapina, to: bauru, depart: "08:50" }
  - { id: "C15", consist: freight, from: itirapina, to: bauru, depart: "11:15" }
  - { id: "C17", consist: freight, from: itirapina, to: bauru, depart: "13:20" }
  - { id: "C19", consist: long-freight, from: itirapina, to: bauru, depart: "15:45" }
  - { id: "C21", consist: freight, from: itirapina, to: bauru, depart: "18:00" }
  - { id: "C23", consist: freight, from: itirapina, to: bauru, depart: "20:40" }
  - { id: "C12", consist: long-freight, from: bauru, to: itirapina, depart: "06:05" }
  - { id: "C14", consist: freight, from: bauru, to: itirapina, depart: "08:20" }
  - { id: "C16", consist: freight, from: bauru, to: itirapina, depart: "10:10" }
  - { id: "C18", consist: long-freight, from: bauru, to: itirapina, depart: "12:50" }
  - { id: "C20", consist: freight, from: bauru, to: itirapina, depart: "14:40" }
  - { id: "C22", consist: freight, from: bauru, to: itirapina, depart: "17:20" }
  - { id: "C24", consist: long-freight, from: bauru, to: itirapina, depart: "20:15" }

  # The locals, which need authority to switch.
  - { id: "M31", consist: local, from: itirapina, to: bauru, depart: "07:40",
      stops: [{ at: brotas, dwell: 900, switching: true }, { at: dois-corregos, dwell: 1200, switching: true },
        { at: pederneiras, dwell: 900, switching: true }] }
  - { id: "M32", consist: local, from: bauru, to: itirapina, depart: "13:30",
      stops: [{ at: jau, dwell: 1200, switching: true }, { at: torrinha, dwell: 900, switching: true }] }

disruptions:
  # With no `minutes`, a fault lasts until the maintainer has mended it.
  - { kind: line-break, id: fallen-pole, at: 65, fault: open, time: ["09:00", "11:00"] }
  - { kind: line-break, id: crossed-wires, at: 127, fault: short, time: ["16:00", "19:00"], chance: 0.5 }
  - { kind: track-time, id: overhead-gang, at: 141, time: "13:00", minutes: 25, window: 60 }
  - { kind: slow-order, id: new-ballast, from: 89, to: 90.5, speed: 30, minutes: 600 }
  - { kind: late, id: late-p3, train: P3, minutes: [5, 25], chance: 0.6 }
  - { kind: late, id: late-p6, train: P6, minutes: [5, 15], chance: 0.4 }
  - { kind: extra, id: extra-cattle, train: C20, notice: 25, chance: 0.7 }
