format: 1
name: First meet
tags: [short, single track]
description: >-
  Twenty-two miles of single track, two sidings, and three trains. Coal train 84 and passenger train 23 leave from
  opposite ends, so one of them must take a siding. Mind the lengths: the coal does not fit at Oak. Then a local
  follows the passenger train west. Clear each train's entering signal when the bell announces it, and switch on
  automatic clearing to have the rest of the main done for you.
sources:
  estimated:
    - The whole railroad is invented, in the manner of the Norfolk & Western's Cincinnati line in 1960.
start: 1960-02-01 06:00
hours: 2.5
suggestedSpeed: 12

lines:
  - id: main
    speed: { passenger: 55, freight: 45 }
    grades:
      - { from: 2, to: 6, percent: 0.3 }
      - { from: 15, to: 19, percent: -0.3 }
    places:
      - { id: west, at: 0, kind: terminal, name: West Yard }
      - { id: elm, at: 5, kind: station, name: Elm }
      - { id: mid, at: 9.5, kind: siding, length: 6000, name: Midway }
      - { id: oak, at: 16, kind: siding, length: 3000, name: Oak }
      - { id: east, at: 22, kind: terminal, name: East Yard }

consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
  coaches: { class: passenger, length: 500, weight: 450, maxSpeed: 65, power: 2000, effort: 40000 }
  local: { class: local, length: 900, weight: 700, maxSpeed: 45, power: 1450, effort: 60000 }

trains:
  - { id: "84", consist: coal, from: west, to: east, depart: "06:02" }
  - id: "23"
    consist: coaches
    from: east
    to: west
    depart: "06:06"
    stops: [{ at: elm, arrive: "06:26", depart: "06:27" }]
    arrive: "06:34"
    priority: 2
  - { id: "71", consist: local, from: east, to: west, depart: "06:20" }
