format: 1
extends: railroads/shenandoah
name: Shenandoah Valley, 1944
tags: [whole day, train orders, N&W]
description: >-
  An average day of the war on the Norfolk & Western's line from Roanoke to Hagerstown, for two dispatchers. Each has a
  CTC machine, and a section with no lamps where extras move only on his train orders: write those early, since each
  takes minutes to send. Coal goes north in trains of 6,000 tons. Their helpers cut off at Lofton and at milepost 98,
  and then want to run back against the traffic. Freights change crews at Shenandoah and go on under a new number, and
  all stop for water. Keep the four passenger trains on time, and find room for the locals and the C&O.
sources:
  sourced:
    - >-
      The same article: 33.3 trains a day in February 1944, with four passenger trains, a local each way and the light
      helpers; about 1,450 cars a day in and out of Roanoke; 6,000 tons in 70 to 75 cars of coal or 100 of mixed freight.
  estimated:
    - >-
      Nine through freights each way, which carry those cars and make 33 trains on the Roanoke district, not counting
      the C&O's two. The Hagerstown district has as many.
    - A water stop about every 35 miles, and the time that it takes; and the times to couple and cut off a helper.
    - The Ingham helpers run back to Shenandoah. Their way out to Ingham is not played.
    - The date, the trains' numbers and times, and every disruption.
start: 1944-02-15 00:00
hours: 44
suggestedSpeed: 20

trains:
  # Passenger trains.
  - { id: "1", consist: passenger, from: hagerstown, to: roanoke, depart: "01:10", priority: 3,
      stops: &calls-south [{ at: shenandoah-jct, dwell: 120 }, { at: berryville, dwell: 60 }, { at: front-royal, dwell: 120 },
        { at: luray, dwell: 120 }, { at: shenandoah-depot, dwell: 300 }, { at: elkton, dwell: 60 },
        { at: waynesboro, dwell: 240 }, { at: buena-vista, dwell: 120 }, { at: natural-bridge, dwell: 60 },
        { at: buchanan, dwell: 60 }] }
  - { id: "13", consist: passenger, from: hagerstown, to: roanoke, depart: "12:40", priority: 3, stops: *calls-south }
  - { id: "14", consist: passenger, from: roanoke, to: hagerstown, depart: "06:30", priority: 3,
      stops: &calls-north [{ at: buchanan, dwell: 60 }, { at: natural-bridge, dwell: 60 }, { at: buena-vista, dwell: 120 },
        { at: waynesboro, dwell: 240 }, { at: elkton, dwell: 60 }, { at: shenandoah-depot, dwell: 300 },
        { at: luray, dwell: 120 }, { at: front-royal, dwell: 120 }, { at: berryville, dwell: 60 },
        { at: shenandoah-jct, dwell: 120 }] }
  - { id: "2", consist: passenger, from: roanoke, to: hagerstown, depart: "18:10", priority: 3, stops: *calls-north }

  # Northward from Roanoke, with a helper to Lofton. The stops at sidings are for water.
  - { id: X102, consist: coal, helper: y6, from: roanoke, to: shenandoah, depart: "00:05",
      stops: &to-shenandoah [{ at: buchanan, dwell: 900 }, { at: buena-vista, dwell: 900 },
        { at: lofton-summit, dwell: 480, helper: false }, { at: waynesboro, dwell: 900 }] }
  - { id: X104, consist: coal, helper: y6, from: roanoke, to: shenandoah, depart: "02:45", stops: *to-shenandoah }
  - { id: X106, consist: merchandise, helper: y6, from: roanoke, to: shenandoah, depart: "05:25", stops: *to-shenandoah }
  - { id: X108, consist: coal, helper: y6, from: roanoke, to: shenandoah, depart: "08:05", stops: *to-shenandoah }
  - { id: X110, consist: coal, helper: y6, from: roanoke, to: shenandoah, depart: "10:45", stops: *to-shenandoah }
  - { id: X112, consist: coal, helper: y6, from: roanoke, to: shenandoah, depart: "13:25", stops: *to-shenandoah }
  - { id: X114, consist: merchandise, helper: y6, from: roanoke, to: shenandoah, depart: "16:05", stops: *to-shenandoah }
  - { id: X116, consist: coal, helper: y6, from: roanoke, to: shenandoah, depart: "18:45", stops: *to-shenandoah }
  - { id: X118, consist: coal, helper: y6, from: roanoke, to: shenandoah, depart: "21:25", stops: *to-shenandoah }

  # Their helpers turn on the wye, and run back light.
  - { id: H102, consist: y6, from: lofton-wye, to: roanoke, depart: "00:05",
      after: { train: X102, at: lofton-summit, minutes: 10 } }
  - { id: H104, consist: y6, from: lofton-wye, to: roanoke, depart: "02:45",
      after: { train: X104, at: lofton-summit, minutes: 10 } }
  - { id: H106, consist: y6, from: lofton-wye, to: roanoke, depart: "05:25",
      after: { train: X106, at: lofton-summit, minutes: 10 } }
  - { id: H108, consist: y6, from: lofton-wye, to: roanoke, depart: "08:05",
      after: { train: X108, at: lofton-summit, minutes: 10 } }
  - { id: H110, consist: y6, from: lofton-wye, to: roanoke, depart: "10:45",
      after: { train: X110, at: lofton-summit, minutes: 10 } }
  - { id: H112, consist: y6, from: lofton-wye, to: roanoke, depart: "13:25",
      after: { train: X112, at: lofton-summit, minutes: 10 } }
  - { id: H114, consist: y6, from: lofton-wye, to: roanoke, depart: "16:05",
      after: { train: X114, at: lofton-summit, minutes: 10 } }
  - { id: H116, consist: y6, from: lofton-wye, to: roanoke, depart: "18:45",
      after: { train: X116, at: lofton-summit, minutes: 10 } }
  - { id: H118, consist: y6, from: lofton-wye, to: roanoke, depart: "21:25",
      after: { train: X118, at: lofton-summit, minutes: 10 } }

  # Northward from Shenandoah, with a new crew. The first three came in before midnight.
  - { id: X202, consist: coal, from: shenandoah, to: hagerstown, depart: "00:05",
      stops: &to-hagerstown [{ at: ingham, dwell: 480, helper: y6 }, { at: milepost-98, dwell: 480, helper: false },
        { at: bentonville, dwell: 900 }, { at: berryville, dwell: 900 }] }
  - { id: X204, consist: coal, from: shenandoah, to: hagerstown, depart: "02:45", stops: *to-hagerstown }
  - { id: X206, consist: coal, from: shenandoah, to: hagerstown, depart: "05:25", stops: *to-hagerstown }
  - { id: X208, consist: coal, from: shenandoah, to: hagerstown, depart: "08:05",
      after: { train: X102, minutes: 45 }, stops: *to-hagerstown }
  - { id: X210, consist: coal, from: shenandoah, to: hagerstown, depart: "10:45",
      after: { train: X104, minutes: 45 }, stops: *to-hagerstown }
  - { id: X212, consist: merchandise, from: shenandoah, to: hagerstown, depart: "13:25",
      after: { train: X106, minutes: 45 }, stops: *to-hagerstown }
  - { id: X214, consist: coal, from: shenandoah, to: hagerstown, depart: "16:05",
      after: { train: X108, minutes: 45 }, stops: *to-hagerstown }
  - { id: X216, consist: coal, from: shenandoah, to: hagerstown, depart: "18:45",
      after: { train: X110, minutes: 45 }, stops: *to-hagerstown }
  - { id: X218, consist: coal, from: shenandoah, to: hagerstown, depart: "21:25",
      after: { train: X112, minutes: 45 }, stops: *to-hagerstown }

  # Their helpers from Ingham.
  - { id: H202, consist: y6, from: helper-pocket, to: shenandoah, depart: "00:05",
      after: { train: X202, at: milepost-98, minutes: 5 } }
  - { id: H204, consist: y6, from: helper-pocket, to: shenandoah, depart: "02:45",
      after: { train: X204, at: milepost-98, minutes: 5 } }
  - { id: H206, consist: y6, from: helper-pocket, to: shenandoah, depart: "05:25",
      after: { train: X206, at: milepost-98, minutes: 5 } }
  - { id: H208, consist: y6, from: helper-pocket, to: shenandoah, depart: "08:05",
      after: { train: X208, at: milepost-98, minutes: 5 } }
  - { id: H210, consist: y6, from: helper-pocket, to: shenandoah, depart: "10:45",
      after: { train: X210, at: milepost-98, minutes: 5 } }
  - { id: H212, consist: y6, from: helper-pocket, to: shenandoah, depart: "13:25",
      after: { train: X212, at: milepost-98, minutes: 5 } }
  - { id: H214, consist: y6, from: helper-pocket, to: shenandoah, depart: "16:05",
      after: { train: X214, at: milepost-98, minutes: 5 } }
  - { id: H216, consist: y6, from: helper-pocket, to: shenandoah, depart: "18:45",
      after: { train: X216, at: milepost-98, minutes: 5 } }
  - { id: H218, consist: y6, from: helper-pocket, to: shenandoah, depart: "21:25",
      after: { train: X218, at: milepost-98, minutes: 5 } }

  # Southward from Hagerstown, mostly with empties.
  - { id: X201, consist: empties, from: hagerstown, to: shenandoah, depart: "00:10",
      stops: &from-hagerstown [{ at: berryville, dwell: 900 }, { at: bentonville, dwell: 900 }] }
  - { id: X203, consist: empties, from: hagerstown, to: shenandoah, depart: "02:50", stops: *from-hagerstown }
  - { id: X205, consist: empties, from: hagerstown, to: shenandoah, depart: "05:30", stops: *from-hagerstown }
  - { id: X207, consist: empties, from: hagerstown, to: shenandoah, depart: "08:10", stops: *from-hagerstown }
  - { id: X209, consist: empties, from: hagerstown, to: shenandoah, depart: "10:50", stops: *from-hagerstown }
  - { id: X211, consist: empties, from: hagerstown, to: shenandoah, depart: "13:30", stops: *from-hagerstown }
  - { id: X213, consist: empties, from: hagerstown, to: shenandoah, depart: "16:10", stops: *from-hagerstown }
  - { id: X215, consist: empties, from: hagerstown, to: shenandoah, depart: "18:50", stops: *from-hagerstown }
  - { id: X217, consist: empties, from: hagerstown, to: shenandoah, depart: "21:30", stops: *from-hagerstown }

  # Southward from Shenandoah, with a new crew. The first three came in before midnight.
  - { id: X101, consist: empties, from: shenandoah, to: roanoke, depart: "00:10",
      stops: &to-roanoke [{ at: waynesboro, dwell: 900 }, { at: buena-vista, dwell: 900 }, { at: buchanan, dwell: 900 }] }
  - { id: X103, consist: empties, from: shenandoah, to: roanoke, depart: "02:50", stops: *to-roanoke }
  - { id: X105, consist: empties, from: shenandoah, to: roanoke, depart: "05:30", stops: *to-roanoke }
  - { id: X107, consist: empties, from: shenandoah, to: roanoke, depart: "08:10",
      after: { train: X201, minutes: 45 }, stops: *to-roanoke }
  - { id: X109, consist: empties, from: shenandoah, to: roanoke, depart: "10:50",
      after: { train: X203, minutes: 45 }, stops: *to-roanoke }
  - { id: X111, consist: empties, from: shenandoah, to: roanoke, depart: "13:30",
      after: { train: X205, minutes: 45 }, stops: *to-roanoke }
  - { id: X113, consist: empties, from: shenandoah, to: roanoke, depart: "16:10",
      after: { train: X207, minutes: 45 }, stops: *to-roanoke }
  - { id: X115, consist: empties, from: shenandoah, to: roanoke, depart: "18:50",
      after: { train: X209, minutes: 45 }, stops: *to-roanoke }
  - { id: X117, consist: empties, from: shenandoah, to: roanoke, depart: "21:30",
      after: { train: X211, minutes: 45 }, stops: *to-roanoke }

  # A local each way on each district, which clears into the spurs to work.
  - { id: "71", consist: local, from: shenandoah, to: roanoke, depart: "07:00",
      stops: [{ at: lyndhurst, dwell: 1200 }, { at: buena-vista-house, dwell: 1800 }, { at: calera-quarry, dwell: 1200 }] }
  - { id: "72", consist: local, from: roanoke, to: shenandoah, depart: "07:15",
      stops: [{ at: calera-quarry, dwell: 1200 }, { at: buena-vista-house, dwell: 1800 }, { at: lyndhurst, dwell: 1200 }] }
  - { id: "73", consist: local, from: hagerstown, to: shenandoah, depart: "07:00",
      stops: [{ at: charles-town, dwell: 1800 }, { at: luray-house, dwell: 1800 }] }
  - { id: "74", consist: local, from: shenandoah, to: hagerstown, depart: "07:15",
      stops: [{ at: luray-house, dwell: 1800 }, { at: charles-town, dwell: 1800 }] }

  # The Chesapeake & Ohio's branch train, which uses the main between Glasgow and Loch Laird.
  - { id: CO205, road: C&O, consist: branch-train, from: balcony-falls, to: lexington, depart: "09:30" }
  - { id: CO206, road: C&O, consist: branch-train, from: lexington, to: balcony-falls, depart: "14:30",
      after: { train: CO205, minutes: 120 } }

disruptions:
  # With no `minutes`, a fault lasts until the maintainer has mended it.
  - { kind: slide, id: rock-fall, fence: james-river-bluff, time: ["03:00", "20:00"], minutes: [30, 50], chance: 0.6 }
  - { kind: carrier-failure, id: burnt-out-tube, section: shenandoah-bentonville, time: ["05:00", "15:00"] }
  - { kind: line-break, id: broken-wire, line: main, at: 198, fault: open, time: ["10:00", "22:00"], chance: 0.4 }
  - { kind: power-failure, id: mains-off, places: [stanley, luray], time: ["16:00", "22:00"], minutes: 40, chance: 0.5 }
  - { kind: compressor-failure, id: midvale-air, point: midvale.R, time: ["02:00", "12:00"], chance: 0.5 }
  - { kind: hand-control, id: vaughn-switch, point: vaughn.L, time: ["09:00", "14:00"], minutes: 20 }

  # No freight is ready just when it is called for.
  - { kind: late, id: late-101, train: X101, minutes: [0, 120] }
  - { kind: late, id: late-102, train: X102, minutes: [0, 120] }
  - { kind: late, id: late-103, train: X103, minutes: [0, 120] }
  - { kind: late, id: late-104, train: X104, minutes: [0, 120] }
  - { kind: late, id: late-105, train: X105, minutes: [0, 120] }
  - { kind: late, id: late-106, train: X106, minutes: [0, 120] }
  - { kind: late, id: late-107, train: X107, minutes: [0, 120] }
  - { kind: late, id: late-108, train: X108, minutes: [0, 120] }
  - { kind: late, id: late-109, train: X109, minutes: [0, 120] }
  - { kind: late, id: late-110, train: X110, minutes: [0, 120] }
  - { kind: late, id: late-111, train: X111, minutes: [0, 120] }
  - { kind: late, id: late-112, train: X112, minutes: [0, 120] }
  - { kind: late, id: late-113, train: X113, minutes: [0, 120] }
  - { kind: late, id: late-114, train: X114, minutes: [0, 120] }
  - { kind: late, id: late-115, train: X115, minutes: [0, 120] }
  - { kind: late, id: late-116, train: X116, minutes: [0, 120] }
  - { kind: late, id: late-117, train: X117, minutes: [0, 120] }
  - { kind: late, id: late-118, train: X118, minutes: [0, 120] }
  - { kind: late, id: late-201, train: X201, minutes: [0, 120] }
  - { kind: late, id: late-202, train: X202, minutes: [0, 120] }
  - { kind: late, id: late-203, train: X203, minutes: [0, 120] }
  - { kind: late, id: late-204, train: X204, minutes: [0, 120] }
  - { kind: late, id: late-205, train: X205, minutes: [0, 120] }
  - { kind: late, id: late-206, train: X206, minutes: [0, 120] }
  - { kind: late, id: late-207, train: X207, minutes: [0, 120] }
  - { kind: late, id: late-208, train: X208, minutes: [0, 120] }
  - { kind: late, id: late-209, train: X209, minutes: [0, 120] }
  - { kind: late, id: late-210, train: X210, minutes: [0, 120] }
  - { kind: late, id: late-211, train: X211, minutes: [0, 120] }
  - { kind: late, id: late-212, train: X212, minutes: [0, 120] }
  - { kind: late, id: late-213, train: X213, minutes: [0, 120] }
  - { kind: late, id: late-214, train: X214, minutes: [0, 120] }
  - { kind: late, id: late-215, train: X215, minutes: [0, 120] }
  - { kind: late, id: late-216, train: X216, minutes: [0, 120] }
  - { kind: late, id: late-217, train: X217, minutes: [0, 120] }
  - { kind: late, id: late-218, train: X218, minutes: [0, 120] }
  - { kind: late, id: late-1, train: "1", minutes: [5, 30], chance: 0.5 }
  - { kind: late, id: late-2, train: "2", minutes: [5, 30], chance: 0.5 }
  - { kind: late, id: late-13, train: "13", minutes: [5, 30], chance: 0.5 }
  - { kind: late, id: late-14, train: "14", minutes: [5, 30], chance: 0.5 }
