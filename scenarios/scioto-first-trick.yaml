format: 1
extends: railroads/scioto
name: Scioto division, first trick
tags: [short, two dispatchers, N&W]
description: >-
  Four hours of a Monday morning on the Norfolk & Western's Scioto division, for one dispatcher or two. On the
  Cincinnati line five trains have to meet, and a section gang wants the track. On the main line, passenger trains are
  running behind coal and need a way round it.
sources:
  estimated:
    - This morning is busier than the division's timetable, to make a short game.
start: 1960-02-01 07:00
hours: 6
suggestedSpeed: 12

trains:
  # The Cincinnati line.
  - id: "3"
    name: The Pocahontas
    consist: limited
    from: portsmouth
    to: clare
    depart: "07:05"
    stops:
      - { at: portsmouth-depot, arrive: "07:10", depart: "07:15" }
      - { at: peebles-depot, arrive: "08:00", depart: "08:01" }
      - { at: sardinia-depot, arrive: "08:33", depart: "08:34" }
    arrive: "09:18"
    priority: 3
  - { id: "78", consist: time-freight, from: clare, to: portsmouth, depart: "07:03", priority: 2 }
  - { id: "85", consist: long-freight, from: portsmouth, to: clare, depart: "07:20" }
  - id: "24"
    consist: coaches
    from: clare
    to: portsmouth
    depart: "07:50"
    stops:
      - { at: sardinia-depot, arrive: "08:35", depart: "08:36" }
      - { at: peebles-depot, arrive: "09:07", depart: "09:08" }
      - { at: portsmouth-depot, arrive: "09:53", depart: "09:58" }
    arrive: "10:02"
    priority: 3
  - { id: "71", consist: local, from: portsmouth, to: clare, depart: "07:12",
      stops: [{ at: peebles, dwell: 600 }, { at: sardinia, dwell: 600 }] }

  # The main line.
  - { id: "X801", consist: coal, from: portsmouth, to: columbus, depart: "07:30" }
  - id: "33"
    consist: coaches
    from: portsmouth
    to: columbus
    depart: "08:00"
    stops:
      - { at: portsmouth-depot, arrive: "08:05", depart: "08:10" }
      - { at: waverly, arrive: "08:40", depart: "08:41" }
      - { at: chillicothe, arrive: "09:01", depart: "09:02" }
      - { at: circleville, arrive: "09:23", depart: "09:24" }
    arrive: "09:54"
    priority: 3
  - { id: "X802", consist: empties, from: columbus, to: portsmouth, depart: "07:10" }
  - { id: "X701", consist: coal, from: williamson, to: portsmouth, depart: "07:04" }
  - id: "15"
    name: The Cavalier
    consist: limited
    from: williamson
    to: portsmouth
    depart: "07:40"
    stops:
      - { at: kenova, arrive: "09:04", depart: "09:05" }
      - { at: ironton, arrive: "09:19", depart: "09:20" }
    arrive: "09:46"
    priority: 3
  - { id: "X702", consist: empties, from: portsmouth, to: williamson, depart: "07:15" }
  - { id: "94", consist: time-freight, from: portsmouth, to: williamson, depart: "07:50", priority: 2 }

disruptions:
  - { kind: track-time, id: afton-section-gang, line: cincinnati, at: 35, time: "08:15", minutes: 25, window: 30 }
  - { kind: slow-order, id: scioto-river-bridge, line: main, from: 47, to: 47.4, speed: 25 }
  - { kind: late, id: late-24, train: "24", minutes: [3, 12], chance: 0.5 }
