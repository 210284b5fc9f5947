format: 1
extends: railroads/paulista
name: Paulista, the line breaks
tags: [short, automation, failures]
description: >-
  Six trains on a stormy afternoon, and the code line will not last. When it breaks, the stations beyond the break go
  dark on your machine and make their own meets, first come first served. Work the stations that you still have, and
  watch for trains coming out of the dark. Call the maintainer at once. When he has mended the line, restore each
  station with a code, and get the two expresses past the freights. If it is all too much, one button transfers every
  station to automatic.
sources:
  estimated:
    - The date, the trains and their times, and the storm.
start: 1961-01-17 14:00
hours: 7
suggestedSpeed: 10

trains:
  - { id: "C11", consist: freight, from: itirapina, to: bauru, depart: "14:02" }
  - { id: "C12", consist: long-freight, from: bauru, to: itirapina, depart: "14:04" }
  - { id: "M31", consist: local, from: itirapina, to: bauru, depart: "14:18",
      stops: [{ at: brotas, dwell: 600, switching: true }] }
  - { id: "P6", consist: express, from: bauru, to: itirapina, depart: "14:35", arrive: "16:44", priority: 3,
      stops: [{ at: pederneiras, dwell: 60 }, { at: jau, dwell: 120 }, { at: dois-corregos, dwell: 120 },
        { at: brotas, dwell: 60 }] }
  - { id: "P5", consist: express, from: itirapina, to: bauru, depart: "15:00", arrive: "17:09", priority: 3,
      stops: [{ at: brotas, dwell: 60 }, { at: dois-corregos, dwell: 120 }, { at: jau, dwell: 120 },
        { at: pederneiras, dwell: 60 }] }
  - { id: "C14", consist: freight, from: bauru, to: itirapina, depart: "14:50" }

disruptions:
  - { kind: line-break, id: fallen-pole, at: 65, fault: open, time: ["14:35", "14:50"] }
  - { kind: slow-order, id: high-water, from: 122.5, to: 123.5, speed: 25, time: "15:00" }
  - { kind: late, id: late-p5, train: P5, minutes: [3, 10], chance: 0.5 }
