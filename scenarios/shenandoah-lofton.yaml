format: 1
extends: railroads/shenandoah
name: Shenandoah Valley, over Lofton
tags: [short, train orders, N&W]
description: >-
  Two coal trains are leaving Buena Vista for the climb to Lofton, each with a helper. At the top the helper cuts off,
  turns on the wye and telephones for the lock, to run back down against whatever is coming up. Beyond Stuarts Draft
  your lamps end: each extra needs a running order from there to Shenandoah, and so do the empties that are coming the
  other way. Choose where they meet, and write the orders early, since each takes minutes to send. No. 13 needs no
  order, and every extra must keep out of its way.
sources:
  estimated:
    - The date, the trains and their times, and every disruption.
start: 1944-02-22 14:00
hours: 9
suggestedSpeed: 10

positions:
  - { id: south, territories: [south, north] }
  - { id: north, removed: true }

trains:
  - { id: X102, consist: coal, helper: y6, from: buena-vista-house, to: shenandoah, depart: "14:02",
      stops: &summit [{ at: lofton-summit, dwell: 480, helper: false }] }
  - { id: X104, consist: merchandise, helper: y6, from: buena-vista-house, to: shenandoah, depart: "14:35", stops: *summit }
  - { id: H102, consist: y6, from: lofton-wye, to: roanoke, depart: "14:02",
      after: { train: X102, at: lofton-summit, minutes: 10 } }
  - { id: H104, consist: y6, from: lofton-wye, to: roanoke, depart: "14:35",
      after: { train: X104, at: lofton-summit, minutes: 10 } }
  - { id: X101, consist: empties, from: shenandoah, to: roanoke, depart: "14:05" }
  - { id: "13", consist: passenger, from: shenandoah, to: roanoke, depart: "15:20", priority: 3,
      stops: [{ at: elkton, dwell: 60 }, { at: waynesboro, dwell: 240 }, { at: buena-vista, dwell: 120 }] }

disruptions:
  - { kind: late, id: late-104, train: X104, minutes: [0, 10] }
  - { kind: carrier-failure, id: burnt-out-tube, section: glasgow-stuarts-draft, time: ["15:00", "15:40"], chance: 0.6 }
