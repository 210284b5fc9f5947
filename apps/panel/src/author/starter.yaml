# Change anything: the diagram and the graph follow.
format: 1
name: Cedar Valley
description: Get the coal past the morning passenger train.
start: 1960-02-01 06:00
hours: 2 # the time limit
units: us # miles, feet and mph; or metric

lines:
  - id: main
    speed: { passenger: 55, freight: 40 }
    places: # from left to right, each at its milepost
      - { id: ashton, at: 0, kind: terminal, name: Ashton }
      - { id: birch, at: 6, kind: siding, length: 5000, name: Birch }
      - { id: cedar, at: 9, kind: station, name: Cedar }
      - { id: dover, at: 12, kind: siding, length: 5000, name: Dover }
      - { id: essex, at: 18, kind: terminal, name: Essex }

consists: # the kinds of train
  coal: { class: freight, length: 3500, weight: 3000, maxSpeed: 40, power: 4400, effort: 120000 }
  coaches: { class: passenger, length: 500, weight: 450, maxSpeed: 65, power: 2000, effort: 40000 }

trains:
  - { id: "84", consist: coal, from: ashton, to: essex, depart: "06:02" }
  - id: "23"
    consist: coaches
    from: essex
    to: ashton
    depart: "06:08"
    stops: [{ at: cedar, dwell: 60 }]
    priority: 2 # each minute of its delay counts twice
  - { id: "85", consist: coal, from: essex, to: ashton, depart: "06:20" }
