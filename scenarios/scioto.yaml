format: 1
extends: railroads/scioto
name: Scioto division
tags: [whole day, two dispatchers, N&W]
description: >-
  A Monday on the Norfolk & Western's Scioto division, from the first trick until after midnight. Coal moves west on the
  double track from Williamson through Portsmouth to Columbus. At Vera the single-track line to Cincinnati leaves it.
  Until 15:00 an additional dispatcher works that line, among a local and track forces, and trains through Vera must be
  offered and accepted. After that the regular dispatcher has it all, with automatic clearing to help.
start: 1960-02-01 07:00
hours: 20
suggestedSpeed: 20

trains:
  # The Cincinnati line's 13 scheduled trains: five on the first trick, and eight after it.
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
  - id: "26"
    name: The Powhatan Arrow
    consist: limited
    from: clare
    to: williamson
    depart: "07:50"
    stops:
      - { at: portsmouth-depot, arrive: "09:51", depart: "09:56" }
      - { at: ironton, arrive: "10:26", depart: "10:27" }
      - { at: kenova, arrive: "10:42", depart: "10:43" }
    arrive: "12:06"
    priority: 3
  - { id: "78", consist: time-freight, from: clare, to: portsmouth, depart: "08:40", priority: 2 }
  - { id: "85", consist: long-freight, from: portsmouth, to: clare, depart: "09:30" }
  - id: "23"
    consist: coaches
    from: portsmouth
    to: clare
    depart: "11:45"
    stops:
      - { at: portsmouth-depot, arrive: "11:50", depart: "11:55" }
      - { at: peebles-depot, arrive: "12:40", depart: "12:41" }
      - { at: sardinia-depot, arrive: "13:11", depart: "13:12" }
    arrive: "13:56"
    priority: 3
  - id: "24"
    consist: coaches
    from: clare
    to: portsmouth
    depart: "15:20"
    stops:
      - { at: sardinia-depot, arrive: "16:05", depart: "16:06" }
      - { at: peebles-depot, arrive: "16:37", depart: "16:38" }
      - { at: portsmouth-depot, arrive: "17:23", depart: "17:28" }
    arrive: "17:32"
    priority: 3
  - id: "25"
    name: The Powhatan Arrow
    consist: limited
    from: williamson
    to: clare
    depart: "16:30"
    stops:
      - { at: kenova, arrive: "17:54", depart: "17:55" }
      - { at: ironton, arrive: "18:09", depart: "18:10" }
      - { at: portsmouth-depot, arrive: "18:40", depart: "18:45" }
    arrive: "20:43"
    priority: 3
  - { id: "77", consist: time-freight, from: portsmouth, to: clare, depart: "15:40", priority: 2 }
  - { id: "84", consist: long-freight, from: clare, to: portsmouth, depart: "17:00" }
  - { id: "89", consist: long-freight, from: portsmouth, to: clare, depart: "17:50" }
  - { id: "86", consist: time-freight, from: clare, to: portsmouth, depart: "19:10", priority: 2 }
  - { id: "99", consist: time-freight, from: portsmouth, to: clare, depart: "20:40", priority: 2 }
  - id: "4"
    name: The Pocahontas
    consist: limited
    from: clare
    to: portsmouth
    depart: "21:50"
    stops:
      - { at: sardinia-depot, arrive: "22:37", depart: "22:38" }
      - { at: peebles-depot, arrive: "23:10", depart: "23:11" }
      - { at: portsmouth-depot, arrive: "23:56", depart: "00:01" }
    arrive: "00:05"
    priority: 3

  # The local, which works its way along the Cincinnati line on the first trick.
  - { id: "71", consist: local, from: portsmouth, to: clare, depart: "07:35",
      stops: [{ at: rarden, dwell: 1200 }, { at: peebles, dwell: 2100 }, { at: sardinia, dwell: 2400 }, { at: batavia, dwell: 1200 }] }

  # The main line: passenger trains and time freights.
  - id: "33"
    consist: coaches
    from: portsmouth
    to: columbus
    depart: "07:20"
    stops:
      - { at: portsmouth-depot, arrive: "07:25", depart: "07:30" }
      - { at: waverly, arrive: "08:00", depart: "08:01" }
      - { at: chillicothe, arrive: "08:21", depart: "08:22" }
      - { at: circleville, arrive: "08:43", depart: "08:44" }
    arrive: "09:14"
    priority: 3
  - id: "15"
    name: The Cavalier
    consist: limited
    from: williamson
    to: portsmouth
    depart: "10:15"
    stops:
      - { at: kenova, arrive: "11:39", depart: "11:40" }
      - { at: ironton, arrive: "11:54", depart: "11:55" }
    arrive: "12:21"
    priority: 3
  - id: "16"
    name: The Cavalier
    consist: limited
    from: portsmouth
    to: williamson
    depart: "14:10"
    stops:
      - { at: ironton, arrive: "14:37", depart: "14:38" }
      - { at: kenova, arrive: "14:52", depart: "14:53" }
    arrive: "16:17"
    priority: 3
  - id: "34"
    consist: coaches
    from: columbus
    to: portsmouth
    depart: "20:30"
    stops:
      - { at: circleville, arrive: "21:00", depart: "21:01" }
      - { at: chillicothe, arrive: "21:23", depart: "21:24" }
      - { at: waverly, arrive: "21:44", depart: "21:45" }
      - { at: portsmouth-depot, arrive: "22:15", depart: "22:20" }
    arrive: "22:24"
    priority: 3
  - { id: "94", consist: time-freight, from: columbus, to: williamson, depart: "07:10", priority: 2 }
  - { id: "95", consist: time-freight, from: williamson, to: columbus, depart: "08:20", priority: 2 }
  - { id: "92", consist: time-freight, from: columbus, to: williamson, depart: "13:30", priority: 2 }
  - { id: "91", consist: time-freight, from: williamson, to: columbus, depart: "14:40", priority: 2 }
  - { id: "88", consist: time-freight, from: columbus, to: williamson, depart: "18:45", priority: 2 }

  # Coal goes west, and empties come back.
  - { id: "X701", consist: coal, from: williamson, to: portsmouth, depart: "07:05" }
  - { id: "X703", consist: coal, from: williamson, to: portsmouth, depart: "09:00" }
  - { id: "X705", consist: coal, from: williamson, to: portsmouth, depart: "11:10" }
  - { id: "X707", consist: coal, from: williamson, to: portsmouth, depart: "12:50" }
  - { id: "X709", consist: coal, from: williamson, to: portsmouth, depart: "15:10" }
  - { id: "X711", consist: coal, from: williamson, to: portsmouth, depart: "17:30" }
  - { id: "X713", consist: coal, from: williamson, to: portsmouth, depart: "19:20" }
  - { id: "X715", consist: coal, from: williamson, to: portsmouth, depart: "20:50" }
  - { id: "X801", consist: coal, from: portsmouth, to: columbus, depart: "07:45" }
  - { id: "X803", consist: coal, from: portsmouth, to: columbus, depart: "10:10" }
  - { id: "X805", consist: coal, from: portsmouth, to: columbus, depart: "12:30" }
  - { id: "X807", consist: coal, from: portsmouth, to: columbus, depart: "14:50" }
  - { id: "X809", consist: coal, from: portsmouth, to: columbus, depart: "17:10" }
  - { id: "X811", consist: coal, from: portsmouth, to: columbus, depart: "19:40" }
  - { id: "X813", consist: coal, from: portsmouth, to: columbus, depart: "21:20" }
  - { id: "X802", consist: empties, from: columbus, to: portsmouth, depart: "08:00" }
  - { id: "X804", consist: empties, from: columbus, to: portsmouth, depart: "10:30" }
  - { id: "X806", consist: empties, from: columbus, to: portsmouth, depart: "12:20" }
  - { id: "X808", consist: empties, from: columbus, to: portsmouth, depart: "15:15" }
  - { id: "X810", consist: empties, from: columbus, to: portsmouth, depart: "17:20" }
  - { id: "X812", consist: empties, from: columbus, to: portsmouth, depart: "19:30" }
  - { id: "X814", consist: empties, from: columbus, to: portsmouth, depart: "21:10" }
  - { id: "X702", consist: empties, from: portsmouth, to: williamson, depart: "07:15" }
  - { id: "X704", consist: empties, from: portsmouth, to: williamson, depart: "09:10" }
  - { id: "X706", consist: empties, from: portsmouth, to: williamson, depart: "11:30" }
  - { id: "X708", consist: empties, from: portsmouth, to: williamson, depart: "13:00" }
  - { id: "X710", consist: empties, from: portsmouth, to: williamson, depart: "15:30" }
  - { id: "X712", consist: empties, from: portsmouth, to: williamson, depart: "17:45" }
  - { id: "X714", consist: empties, from: portsmouth, to: williamson, depart: "19:30" }
  - { id: "X716", consist: empties, from: portsmouth, to: williamson, depart: "21:15" }

disruptions:
  - { kind: track-time, id: afton-section-gang, line: cincinnati, at: 35, time: "09:45", minutes: 35, window: 60 }
  - { kind: track-time, id: rarden-rail-gang, line: cincinnati, at: 89, time: "12:30", minutes: 50, window: 45 }
  - { kind: track-time, id: waverly-surfacing-gang, line: main, track: 2, at: 78, time: "10:00", minutes: 60, window: 45 }
  - { kind: slow-order, id: rarden-new-rail, line: cincinnati, from: 88.5, to: 89.5, speed: 20, time: "14:00" }
  - { kind: slow-order, id: scioto-river-bridge, line: main, from: 47, to: 47.4, speed: 25, minutes: 480 }
  - { kind: late, id: late-15, train: "15", minutes: [5, 25], chance: 0.6 }
  - { kind: late, id: late-25, train: "25", minutes: [5, 20], chance: 0.5 }
  - { kind: late, id: late-85, train: "85", minutes: [10, 40], chance: 0.5 }
  - { kind: late, id: late-84, train: "84", minutes: [10, 40], chance: 0.5 }
  - { kind: extra, id: extra-coal, train: X707, notice: 20, chance: 0.7 }
  - { kind: extra, id: extra-empties, train: X810, notice: 20, chance: 0.7 }
  - { kind: switch-failure, id: lawshe-switch, point: lawshe.R, time: ["16:00", "20:00"], minutes: [30, 60], chance: 0.4 }
  - { kind: circuit-failure, id: webb-circuit, line: main, track: 1, at: 185, time: ["11:00", "18:00"], minutes: [30, 60], chance: 0.5 }
  - { kind: signal-failure, id: renick-signal, point: renick, direction: left, time: ["12:00", "20:00"], minutes: 40, chance: 0.3 }
