format: 1
extends: lake-shore
name: Lake Shore, 1955
tags: [whole day, four tracks]
description: >-
  The same 95 trains as in 1957, on the railroad as it was before CTC: four tracks, each signalled one way only.
  Passenger trains and most freights use the two in the middle, and drags and locals keep to the slow ones outside. No
  train can run against the current, but at ten interlockings you can cross one between the fast track and the slow
  track of its own direction. Fleet the signals, and move a freight over when a limited is closing on it.
sources:
  sourced:
    - >-
      The same article, for the years before: four one-way tracks, of which the outer two were slower and took slow
      freights and locals; four-aspect blocks of about 5,200 ft; ten interlockings, besides those at Erie and Ashtabula;
      hand-thrown switches with no electric locks.
  estimated:
    - >-
      Where the ten interlockings were, and 40 mph on the outside tracks. Seven of the ten had their own towermen. Here
      the two dispatchers work them all, with the machines, code line and aspects of 1957, so that the years differ only
      in their track and blocks.
start: 1955-03-15 00:00

lines:
  - id: main
    tracks: 4
    outerSpeed: 40
    block: 1.05 # Divided evenly, they come to about 5,200 ft.
    blocks: null
    callOn: null
    snowMelters: null
    places:
      - { id: wesleyville, only: null }

      # The spurs lead off the outside tracks.
      - { id: painesville-house, track: 4, lock: none }
      - { id: perry-nursery, track: 4, lock: none }
      - { id: geneva-house, track: 3, lock: none }
      - { id: saybrook-lumber, track: 3, lock: none }
      - { id: springfield-gravel, track: 3, lock: none }
      - { id: erie-west-yard, track: 3, lock: none }
      - { id: erie-east-yard, track: 4, lock: none }
      - { id: north-east-cannery, track: 4, lock: none }
      - { id: westfield-house, track: 4, lock: none }
      - { id: dunkirk-house, track: 3, lock: none }
      - { id: silver-creek-mill, track: 3, lock: none }
      - { id: angola-feed, track: 4, lock: none }

      # The crossovers that came with CTC.
      - { id: heisley, removed: true }
      - { id: west-madison, removed: true }
      - { id: saybrook, removed: true }
      - { id: east-ashtabula, removed: true }
      - { id: east-conneaut, removed: true }
      - { id: ohio-line, removed: true }
      - { id: fairview, removed: true }
      - { id: north-east, removed: true }
      - { id: west-ripley, removed: true }
      - { id: east-brocton, removed: true }
      - { id: silver-creek, removed: true }
      - { id: farnham, removed: true }

      # The work sidings, which are what CTC left of the outside tracks.
      - { id: wickliffe, removed: true }
      - { id: mentor, removed: true }
      - { id: painesville, removed: true }
      - { id: perry, removed: true }
      - { id: madison, removed: true }
      - { id: geneva, removed: true }
      - { id: kingsville, removed: true }
      - { id: conneaut, removed: true }
      - { id: springfield, removed: true }
      - { id: lake-city, removed: true }
      - { id: swanville, removed: true }
      - { id: moorheads, removed: true }
      - { id: state-line, removed: true }
      - { id: ripley, removed: true }
      - { id: westfield, removed: true }
      - { id: brocton, removed: true }
      - { id: van-buren, removed: true }
      - { id: dunkirk, removed: true }
      - { id: sheridan, removed: true }
      - { id: irving, removed: true }
      - { id: angola, removed: true }
      - { id: lake-view, removed: true }

territories:
  - id: west-end
    places: [nottingham, willoughby, lane, unionville, ashtabula-tower, amboy]

# The drags and the locals keep to the outside tracks.
trains:
  - { id: "X1604", outer: true }
  - { id: "X1606", outer: true }
  - { id: "X1610", outer: true }
  - { id: "X1614", outer: true }
  - { id: "X1618", outer: true }
  - { id: "X1603", outer: true }
  - { id: "X1605", outer: true }
  - { id: "X1609", outer: true }
  - { id: "X1611", outer: true }
  - { id: "X1615", outer: true }
  - { id: "X1617", outer: true }
  - { id: "X5701", outer: true }
  - { id: "X5702", outer: true }
  - { id: "X5703", outer: true }
  - { id: "X5704", outer: true }
