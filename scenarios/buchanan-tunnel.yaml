format: 1
extends: railroads/buchanan
name: Buchanan Branch, the tunnel gang
tags: [short, single track, N&W]
description: >-
  A gang wants Raitt tunnel for half an hour, just as two coal trains are called at Weller Yard and empties are climbing
  from Devon. The tunnel is the only way over the mountain. Choose the gang's moment, and send the protection code while
  the foreman holds his button; it takes both of you to release it, too. Coal that has to wait is better off in the yard
  than on the grade. Every extra needs an order between Devon and Luke, and westward trains must have theirs before they
  leave Weller Yard. The mine run is in the Raitt mine track, and will telephone to come out.
sources:
  estimated:
    - The date, the trains and their times, and every disruption.
start: 1939-11-14 14:00
hours: 6
suggestedSpeed: 8

trains:
  - { id: X2041, consist: empties, from: devon, to: weller, depart: "14:03" }
  - { id: X2040, consist: coal, helper: mallet, from: weller, to: devon, depart: "14:10", priority: 2,
      stops: [{ at: home-creek, dwell: 240, helper: false }] }
  - { id: H2040, consist: mallet, from: home-creek-mine, to: weller, depart: "14:10",
      after: { train: X2040, at: home-creek, minutes: 10 } }
  - { id: mine-run, name: Mine run, consist: mine-loads, from: raitt-mine, to: luke-yard, depart: "14:20",
      stops: [{ at: hurley-west, dwell: 600 }] }
  - { id: X2044, consist: short-coal, from: weller, to: devon, depart: "14:50", priority: 2,
      after: { train: mine-run }, stops: [{ at: luke, dwell: 600, consist: coal }] }
  - { id: "51", consist: mixed, from: devon, to: weller, depart: "15:05", regular: true, priority: 2,
      stops: [{ at: luke, dwell: 120 }, { at: hurley-west, dwell: 240 }] }

disruptions:
  - { kind: tunnel-work, id: tunnel-gang, tunnel: raitt-tunnel, time: ["14:15", "14:25"], minutes: 30, window: 25 }
  - { kind: late, id: ready-2044, train: X2044, minutes: [0, 15] }
  - { kind: compressor-failure, id: hurley-air, point: hurley-east.R, time: ["14:20", "14:50"], chance: 0.5 }
