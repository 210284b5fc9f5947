format: 1
extends: shenandoah
name: Shenandoah Valley, 1943
tags: [whole day, train orders, N&W]
description: >-
  The same trains as in 1944, a year before CTC and the second track. All 238 miles are single, and are run by timetable
  and train order. You have no lamps and no levers: only the operators' reports on your train sheet, and an order pad
  that takes minutes for each order. Crews stop to throw their own switches, and a meet can be moved only while you
  can still reach both trains at an office. Write the most pressing order first, and remember the light helpers at
  Lofton.
sources:
  sourced:
    - >-
      The same article, for February 1943: single track, timetable and train orders, and hand-thrown siding switches,
      with automatic block and cab signals; and nearly the same number of cars as a year later.
  estimated:
    - Sidings at the four places where the double track later had its ends and crossovers.
    - Operators about every 15 miles, as on the sections that kept their train orders.
start: 1943-02-16 00:00

codeLine: null

lines:
  - id: main
    air: null
    maintainers: null
    slideFences: null
    trainOrders:
      - { id: north-orders, name: Hagerstown to Shenandoah, from: hagerstown, to: shenandoah }
      - { id: south-orders, name: Shenandoah to Roanoke, from: shenandoah, to: roanoke }
    places:
      - { id: cold-spring, kind: siding, length: 6000, speed: null }
      - { id: lofton-wye, track: null, lock: null }
      - { id: lofton, kind: siding, length: 6000, operator: true }
      - { id: pkin, kind: siding, length: 6000 }
      - { id: vesuvius, kind: siding, length: 6000, speed: null, operator: true }

      - { id: luray, operator: true }
      - { id: stanley, operator: true }
      - { id: buena-vista, operator: true }
      - { id: glasgow, operator: true }
      - { id: buchanan, operator: true }
      - { id: troutville, operator: true }

# These need equipment that came with CTC.
disruptions:
  - { id: rock-fall, removed: true }
  - { id: burnt-out-tube, removed: true }
  - { id: broken-wire, removed: true }
  - { id: mains-off, removed: true }
  - { id: midvale-air, removed: true }
  - { id: vaughn-switch, removed: true }
