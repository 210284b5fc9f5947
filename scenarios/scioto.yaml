format: 1
name: Scioto division
description: >-
  A Monday on the Norfolk & Western's Scioto division, from the first trick until after midnight. Coal moves west on the
  double track from Williamson through Portsmouth to Columbus. At Vera the single-track line to Cincinnati leaves it.
  Until 15:00 an additional dispatcher works that line, among a local and track forces, and trains through Vera must be
  offered and accepted. After that the regular dispatcher has it all, with automatic clearing to help.
sources:
  sourced:
    - >-
      Railway Signaling and Communications, February 1960: the division's three lines; the regular dispatcher, and the
      additional one on the first trick from Monday to Friday; 96 miles of single-track CTC to Cincinnati with 11
      controlled sidings; 13 scheduled trains there, eight of them outside the first trick; automatic clearing and its bells.
    - >-
      cincyrails.com, for a later era: the mileposts of Clare, Ancor, Batavia, Afton, Sardinia, Mt. Zion, Lawshe, Peebles
      and Rarden, and the siding lengths of those from Ancor to Lawshe.
  estimated:
    - The sidings at Mt. Orab, Winchester and McDermott, the lengths of those at Peebles and Rarden, and the stations.
    - The whole main line, with its mileposts (counted here from Columbus), crossovers, sidings and CTC.
    - Automatic clearing on the main line. The N&W had it only to Cincinnati.
    - All grades, speeds, consists, train numbers and times, the first trick's hours, and every disruption.
start: 1960-02-01 07:00
hours: 20
suggestedSpeed: 20
helperMinutes: 45

lines:
  - id: main
    name: Columbus to Williamson
    tracks: 2
    speed: { passenger: 70, freight: 50 }
    grades:
      - { from: 4, to: 46, percent: -0.06 }
      - { from: 52, to: 60, percent: 0.25 }
      - { from: 60, to: 69, percent: -0.3 }
      - { from: 128, to: 136, percent: 0.1 }
      - { from: 150, to: 209, percent: 0.05 }
    limits:
      - { from: 48.5, to: 51, speed: 40 }
      - { from: 95.5, to: 100, speed: 30 }
      - { from: 135.5, to: 138, speed: 30 }
      - { from: 165, to: 210, speed: { passenger: 50, freight: 40 } }
    places:
      - { id: columbus, at: 0, kind: terminal, name: Columbus }
      - { id: valley-crossing, at: 8, kind: crossover, name: Valley Crossing }
      - { id: ashville, at: 21, kind: crossover, name: Ashville }
      - { id: circleville, at: 30, kind: station, name: Circleville }
      - { id: dorney, at: 33, kind: siding, length: 9000, track: 1, name: Dorney }
      - { id: kingston, at: 40, kind: crossover, name: Kingston }
      - { id: chillicothe, at: 50, kind: station, name: Chillicothe }
      - { id: renick, at: 53, kind: crossover, name: Renick }
      - { id: higby, at: 61, kind: siding, length: 9000, track: 2, name: Higby }
      - { id: waverly, at: 69, kind: station, name: Waverly }
      - { id: glen-jean, at: 71, kind: crossover, name: Glen Jean }
      - { id: lucasville, at: 85, kind: crossover, name: Lucasville }
      - { id: vera, at: 95, kind: junction, track: 1, name: Vera }
      - { id: portsmouth-depot, at: 97.2, kind: station, name: Portsmouth depot }
      - { id: portsmouth, at: 99, kind: terminal, name: Portsmouth }
      - { id: sciotoville, at: 104, kind: crossover, name: Sciotoville }
      - { id: haverhill, at: 116, kind: crossover, name: Haverhill }
      - { id: ironton, at: 125, kind: station, name: Ironton }
      - { id: south-point, at: 133, kind: crossover, name: South Point }
      - { id: kenova, at: 137, kind: station, name: Kenova }
      - { id: neal, at: 143, kind: crossover, name: Neal }
      - { id: prichard, at: 152, kind: siding, length: 9000, track: 1, name: Prichard }
      - { id: fort-gay, at: 162, kind: crossover, name: Fort Gay }
      - { id: glenhayes, at: 173, kind: siding, length: 9000, track: 2, name: Glenhayes }
      - { id: webb, at: 180, kind: crossover, name: Webb }
      - { id: naugatuck, at: 195, kind: crossover, name: Naugatuck }
      - { id: williamson, at: 210, kind: terminal, name: Williamson }

  - id: cincinnati
    name: Cincinnati to Vera
    speed: { passenger: 55, freight: 40 }
    grades:
      - { from: 25, to: 29.5, percent: 1.2 }
      - { from: 32, to: 52, percent: 0.1 }
      - { from: 61.5, to: 66, percent: -1.0 }
      - { from: 68, to: 71, percent: 1.0 }
      - { from: 73, to: 80, percent: -0.5 }
      - { from: 84, to: 103, percent: -0.1 }
    limits:
      - { from: 62, to: 66, speed: { passenger: 40, freight: 35 } }
      - { from: 74, to: 79, speed: { passenger: 40, freight: 35 } }
    places:
      - { id: clare, at: 9, kind: terminal, name: Cincinnati (Clare) }
      - { id: ancor, at: 13, kind: siding, length: 6847, name: Ancor }
      - { id: batavia, at: 24, kind: siding, length: 3926, name: Batavia }
      - { id: afton, at: 30.6, kind: siding, length: 5962, name: Afton }
      - { id: mt-orab, at: 40, kind: siding, length: 6000, name: Mt. Orab }
      - { id: sardinia, at: 47.4, kind: siding, length: 5905, name: Sardinia }
      - { id: sardinia-depot, at: 47.5, kind: station, name: Sardinia depot }
      - { id: winchester, at: 55, kind: siding, length: 4500, name: Winchester }
      - { id: mt-zion, at: 60.5, kind: siding, length: 5990, name: Mt. Zion }
      - { id: lawshe, at: 67, kind: siding, length: 6053, name: Lawshe }
      - { id: peebles, at: 71.9, kind: siding, length: 6000, name: Peebles }
      - { id: peebles-depot, at: 72, kind: station, name: Peebles depot }
      - { id: rarden, at: 82, kind: siding, length: 6000, name: Rarden }
      - { id: mcdermott, at: 96, kind: siding, length: 6000, name: McDermott }
      - { id: vera, at: 105, kind: junction }

territories:
  - id: main-line
    name: the main line
    places: [columbus, valley-crossing, ashville, dorney, kingston, renick, higby, glen-jean, lucasville, vera, portsmouth,
             sciotoville, haverhill, south-point, neal, prichard, fort-gay, glenhayes, webb, naugatuck, williamson]
  - id: cincinnati-line
    name: the Cincinnati line
    places: [clare, ancor, batavia, afton, mt-orab, sardinia, winchester, mt-zion, lawshe, peebles, rarden, mcdermott]

positions:
  - { id: regular, name: Regular dispatcher, territories: [main-line] }
  - id: additional
    name: Additional dispatcher
    territories: [cincinnati-line]
    coveredBy: regular
    duty: { days: [mon, tue, wed, thu, fri], from: "07:00", to: "15:00" }

# Diesels. Power is at the rail.
consists:
  limited: { class: passenger, length: 1000, weight: 1050, maxSpeed: 70, power: 2900, effort: 110000 }
  coaches: { class: passenger, length: 400, weight: 380, maxSpeed: 65, power: 1450, effort: 55000 }
  time-freight: { class: freight, length: 3600, weight: 3600, maxSpeed: 50, power: 5800, effort: 240000 }
  long-freight: { class: freight, length: 5200, weight: 4600, maxSpeed: 50, power: 5800, effort: 240000 }
  coal: { class: freight, length: 6200, weight: 13500, maxSpeed: 40, power: 5800, effort: 240000, braking: 0.4 }
  empties: { class: freight, length: 6200, weight: 4200, maxSpeed: 45, power: 4350, effort: 180000 }
  local: { class: local, length: 900, weight: 800, maxSpeed: 40, power: 1450, effort: 60000 }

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
