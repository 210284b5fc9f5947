format: 1
name: Mill Creek
start: 1955-05-02 06:00
hours: 4

lines:
  - id: main
    speed: 45
    places: # from left to right, by milepost
      - { id: mill, at: 0, kind: terminal, name: Mill Yard }
      - { id: elm, at: 5, kind: station, name: Elm }
      - { id: ford, at: 10, kind: siding, lenght: 3000, name: Ford }
      - { id: summit, at: 20, kind: terminal, name: Summit }

consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126000 }
  coaches: { class: passenger, length: 500, weight: 450, maxSpeed: 65, power: 2000, effort: 40000 }

trains:
  - { id: 84, consist: coal, from: mill, to: summit, depart: 6:05 }
  - { id: 85, consist: coal, from: summit, to: mill, depart: 6:05 }
