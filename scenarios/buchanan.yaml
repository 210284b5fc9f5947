format: 1
extends: railroads/buchanan
name: Buchanan Branch
tags: [whole day, single track, N&W]
description: >-
  An afternoon and a night on a coal branch in the Virginia mountains. Your machine works nine miles of single track,
  from Luke over the summit at Raitt tunnel to Home Creek. West of Luke every extra needs a train order, and Luke has no
  operator, so write a westward train's order before it leaves Weller Yard. Coal is ready when it is ready, and a loaded
  train that stops on the grade is slow to start again. The mine run will telephone for the lock at Raitt, and X2044
  can't go until its loads are at Luke. Watch the air lamps, and call the maintainer when something fails.
sources:
  sourced:
    - >-
      The same article: a mixed train each way; an afternoon mine run that leaves its loads at Luke for westward trains;
      coal out at night and empties back, all as extras whose times could not be foreseen; 300 to 600 cars a day.
  estimated:
    - The date, the trains' numbers and times, and every disruption.
start: 1939-10-10 13:00
hours: 20
suggestedSpeed: 20

trains:
  # The mixed trains, which alone are in the timetable.
  - { id: "51", consist: mixed, from: devon, to: weller, depart: "13:05", regular: true, priority: 2,
      stops: [{ at: luke, dwell: 180 }, { at: hurley-west, dwell: 480 }, { at: home-creek, dwell: 180 }] }
  - { id: "52", consist: mixed, from: weller, to: devon, depart: "17:30", regular: true, priority: 2,
      after: { train: "51", minutes: 120 },
      stops: [{ at: home-creek, dwell: 180 }, { at: hurley-west, dwell: 480 }, { at: luke, dwell: 180 }] }

  # The mine run trades empties for loads on its way to Luke, and comes home with a few more empties.
  - id: mine-run
    name: Mine run
    consist: mine-empties
    from: weller
    to: luke-yard
    depart: "13:15"
    stops:
      - { at: lynn-camp, dwell: 900, consist: mine-part-loaded }
      - { at: raitt-mine, dwell: 1500, consist: mine-loads }
      - { at: hurley-west, dwell: 600 }
  - id: mine-return
    name: Mine run, returning
    consist: mine-empties
    from: luke-yard
    to: weller
    depart: "16:15"
    after: { train: mine-run, minutes: 30 }
    stops: [{ at: home-creek-mine, dwell: 900, consist: mine-few-cars }]

  # Coal goes west. A full train has a helper as far as the summit.
  - { id: X2040, consist: coal, helper: mallet, from: weller, to: devon, depart: "15:00",
      stops: &summit [{ at: home-creek, dwell: 240, helper: false }] }
  - { id: X2044, consist: short-coal, from: weller, to: devon, depart: "18:00", after: { train: mine-run },
      stops: [{ at: luke, dwell: 900, consist: coal }] }
  - { id: X2048, consist: short-coal, from: hurley-mine, to: devon, depart: "19:15" }
  - { id: X2052, consist: coal, helper: mallet, from: weller, to: devon, depart: "19:45", stops: *summit }
  - { id: X2056, consist: coal, helper: mallet, from: weller, to: devon, depart: "21:15", stops: *summit }
  - { id: X2060, consist: coal, helper: mallet, from: weller, to: devon, depart: "22:45", stops: *summit }
  - { id: X2064, consist: coal, helper: mallet, from: weller, to: devon, depart: "00:15", stops: *summit }
  - { id: X2068, consist: coal, helper: mallet, from: weller, to: devon, depart: "01:45", stops: *summit }

  # The helpers drop back to Weller Yard from the mine track at Home Creek.
  - { id: H2040, consist: mallet, from: home-creek-mine, to: weller, depart: "15:00",
      after: { train: X2040, at: home-creek, minutes: 10 } }
  - { id: H2052, consist: mallet, from: home-creek-mine, to: weller, depart: "19:45",
      after: { train: X2052, at: home-creek, minutes: 10 } }
  - { id: H2056, consist: mallet, from: home-creek-mine, to: weller, depart: "21:15",
      after: { train: X2056, at: home-creek, minutes: 10 } }
  - { id: H2060, consist: mallet, from: home-creek-mine, to: weller, depart: "22:45",
      after: { train: X2060, at: home-creek, minutes: 10 } }
  - { id: H2064, consist: mallet, from: home-creek-mine, to: weller, depart: "00:15",
      after: { train: X2064, at: home-creek, minutes: 10 } }
  - { id: H2068, consist: mallet, from: home-creek-mine, to: weller, depart: "01:45",
      after: { train: X2068, at: home-creek, minutes: 10 } }

  # Empties come back.
  - { id: X2041, consist: empties, from: devon, to: hurley-mine, depart: "15:10" }
  - { id: X2045, consist: empties, from: devon, to: weller, depart: "19:30" }
  - { id: X2049, consist: empties, from: devon, to: weller, depart: "21:45" }
  - { id: X2053, consist: empties, from: devon, to: weller, depart: "23:30" }
  - { id: X2057, consist: empties, from: devon, to: weller, depart: "01:00" }
  - { id: X2061, consist: empties, from: devon, to: weller, depart: "02:30" }

disruptions:
  # Nobody knows when an extra will be ready until the yard calls it.
  - { kind: extra, id: call-2040, train: X2040, notice: 20 }
  - { kind: late, id: ready-2040, train: X2040, minutes: [0, 60] }
  - { kind: extra, id: call-2048, train: X2048, notice: 20 }
  - { kind: late, id: ready-2048, train: X2048, minutes: [0, 60] }
  - { kind: extra, id: call-2052, train: X2052, notice: 20 }
  - { kind: late, id: ready-2052, train: X2052, minutes: [0, 60] }
  - { kind: extra, id: call-2056, train: X2056, notice: 20 }
  - { kind: late, id: ready-2056, train: X2056, minutes: [0, 60] }
  - { kind: extra, id: call-2060, train: X2060, notice: 20 }
  - { kind: late, id: ready-2060, train: X2060, minutes: [0, 60] }
  - { kind: extra, id: call-2064, train: X2064, notice: 20 }
  - { kind: late, id: ready-2064, train: X2064, minutes: [0, 60] }
  - { kind: extra, id: call-2068, train: X2068, notice: 20, chance: 0.6 }
  - { kind: late, id: ready-2068, train: X2068, minutes: [0, 60] }
  - { kind: extra, id: call-2041, train: X2041, notice: 20 }
  - { kind: late, id: ready-2041, train: X2041, minutes: [0, 60] }
  - { kind: extra, id: call-2045, train: X2045, notice: 20 }
  - { kind: late, id: ready-2045, train: X2045, minutes: [0, 60] }
  - { kind: extra, id: call-2049, train: X2049, notice: 20 }
  - { kind: late, id: ready-2049, train: X2049, minutes: [0, 60] }
  - { kind: extra, id: call-2053, train: X2053, notice: 20 }
  - { kind: late, id: ready-2053, train: X2053, minutes: [0, 60] }
  - { kind: extra, id: call-2057, train: X2057, notice: 20 }
  - { kind: late, id: ready-2057, train: X2057, minutes: [0, 60] }
  - { kind: extra, id: call-2061, train: X2061, notice: 20, chance: 0.6 }
  - { kind: late, id: ready-2061, train: X2061, minutes: [0, 60] }

  - { kind: tunnel-work, id: tunnel-gang, tunnel: raitt-tunnel, time: ["14:30", "15:30"], minutes: 30, window: 40 }
  - { kind: hand-control, id: oiling-the-switch, point: hurley-east.R, time: ["16:00", "17:00"], minutes: 15 }
  - { kind: rolling-cars, id: loose-hoppers, point: hurley-west.L, time: ["16:30", "18:30"], minutes: 20, chance: 0.5 }
  # With no `minutes`, a fault lasts until the maintainer has mended it.
  - { kind: compressor-failure, id: luke-compressors, point: luke.R, time: ["01:00", "03:00"], chance: 0.5 }
  # One compressor can keep up the air at Raitt, but not against a leak.
  - { kind: compressor-failure, id: raitt-compressor, point: raitt.L, compressor: 1, time: ["17:00", "20:00"] }
  - { kind: air-leak, id: raitt-air, point: raitt.L, time: ["20:00", "23:00"] }
