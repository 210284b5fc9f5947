format: 1
extends: railroads/lake-shore
name: Lake Shore
tags: [whole day, double track]
description: >-
  Ninety-five trains in a day on the New York Central between Cleveland and Buffalo, where two tracks now do what four
  did. Two machines meet at Girard Jct, and the towers at Erie and Ashtabula look after themselves. Fleet the signals,
  eastward on track 2 and westward on track 1, and the parade runs itself until a limited catches a drag. Then cross one
  of them over at 50 mph and use the other main, if you can find a gap in it, or put the freight into a work siding.
  Four locals work the spurs by day, and a gang wants a track.
sources:
  sourced:
    - >-
      The same article: 38 passenger trains and 34 freights a day, and 90 to 100 with the extras.
  estimated:
    - The trains' names, numbers and times, and every disruption. The date is a weekday in the month of the article.
start: 1957-03-12 00:00
hours: 32
suggestedSpeed: 10

trains:
  # The 19 eastward passenger trains.
  - { id: "16", name: Ohio State Limited, consist: limited, from: nottingham, to: bay-view,
      depart: "00:10", arrive: "02:30", priority: 3,
      stops: &erie [{ at: erie, dwell: 180 }] }
  - { id: "2", name: The Pacemaker, consist: limited, from: nottingham, to: bay-view,
      depart: "00:40", arrive: "03:00", priority: 3, stops: *erie }
  - { id: "22", name: Lake Shore Limited, consist: limited, from: nottingham, to: bay-view,
      depart: "01:30", arrive: "03:50", priority: 3, stops: *erie }
  - { id: "14", consist: mail, from: nottingham, to: bay-view, depart: "02:40", arrive: "05:24", priority: 3,
      stops: &mail-east [{ at: ashtabula, dwell: 180 }, { at: erie, dwell: 420 }, { at: dunkirk-depot, dwell: 180 }] }
  - { id: "6", name: Fifth Avenue Special, consist: limited, from: nottingham, to: bay-view,
      depart: "04:10", arrive: "06:30", priority: 3, stops: *erie }
  - { id: "138", consist: mail, from: nottingham, to: bay-view, depart: "05:30", arrive: "08:14", priority: 3,
      stops: *mail-east }
  - { id: "208", consist: coaches, from: nottingham, to: bay-view, depart: "07:00", arrive: "09:39", priority: 3,
      stops: &all-east [{ at: painesville-depot, dwell: 60 }, { at: ashtabula, dwell: 90 },
        { at: conneaut-depot, dwell: 60 }, { at: erie, dwell: 240 }, { at: westfield-depot, dwell: 60 },
        { at: dunkirk-depot, dwell: 90 }] }
  - { id: "50", name: Empire State Express, consist: limited, from: nottingham, to: bay-view,
      depart: "08:40", arrive: "11:00", priority: 3, stops: *erie }
  - { id: "90", name: The Chicagoan, consist: limited, from: nottingham, to: bay-view,
      depart: "10:10", arrive: "12:30", priority: 3, stops: *erie }
  - { id: "32", consist: mail, from: nottingham, to: bay-view, depart: "11:40", arrive: "14:24", priority: 3,
      stops: *mail-east }
  - { id: "222", consist: coaches, from: nottingham, to: bay-view, depart: "13:20", arrive: "15:59", priority: 3,
      stops: *all-east }
  - { id: "24", name: The Knickerbocker, consist: limited, from: nottingham, to: bay-view,
      depart: "15:00", arrive: "17:20", priority: 3, stops: *erie }
  - { id: "52", consist: coaches, from: nottingham, to: bay-view, depart: "16:40", arrive: "19:19", priority: 3,
      stops: *all-east }
  - { id: "142", consist: mail, from: nottingham, to: bay-view, depart: "18:00", arrive: "20:44", priority: 3,
      stops: *mail-east }
  - { id: "58", name: Cleveland Limited, consist: limited, from: nottingham, to: bay-view,
      depart: "20:00", arrive: "22:20", priority: 3, stops: *erie }
  - { id: "28", name: New England States, consist: limited, from: nottingham, to: bay-view,
      depart: "21:00", arrive: "23:20", priority: 3, stops: *erie }
  - { id: "68", name: Commodore Vanderbilt, consist: limited, from: nottingham, to: bay-view,
      depart: "21:40", arrive: "23:55", priority: 3 }
  - { id: "12", name: Southwestern Limited, consist: limited, from: nottingham, to: bay-view,
      depart: "22:20", arrive: "00:40", priority: 3, stops: *erie }
  - { id: "26", name: 20th Century Limited, consist: limited, from: nottingham, to: bay-view,
      depart: "23:00", arrive: "01:15", priority: 3 }

  # The 19 westward passenger trains.
  - { id: "67", name: Commodore Vanderbilt, consist: limited, from: bay-view, to: nottingham,
      depart: "00:15", arrive: "02:30", priority: 3 }
  - { id: "15", name: Ohio State Limited, consist: limited, from: bay-view, to: nottingham,
      depart: "00:45", arrive: "03:06", priority: 3, stops: *erie }
  - { id: "25", name: 20th Century Limited, consist: limited, from: bay-view, to: nottingham,
      depart: "01:20", arrive: "03:35", priority: 3 }
  - { id: "27", name: New England States, consist: limited, from: bay-view, to: nottingham,
      depart: "01:50", arrive: "04:11", priority: 3, stops: *erie }
  - { id: "11", name: Southwestern Limited, consist: limited, from: bay-view, to: nottingham,
      depart: "03:00", arrive: "05:21", priority: 3, stops: *erie }
  - { id: "57", name: Cleveland Limited, consist: limited, from: bay-view, to: nottingham,
      depart: "04:10", arrive: "06:31", priority: 3, stops: *erie }
  - { id: "19", name: Lake Shore Limited, consist: limited, from: bay-view, to: nottingham,
      depart: "05:10", arrive: "07:31", priority: 3, stops: *erie }
  - { id: "43", consist: coaches, from: bay-view, to: nottingham, depart: "06:30", arrive: "09:11", priority: 3,
      stops: &all-west [{ at: dunkirk-depot, dwell: 90 }, { at: westfield-depot, dwell: 60 },
        { at: erie, dwell: 240 }, { at: conneaut-depot, dwell: 60 }, { at: ashtabula, dwell: 90 },
        { at: painesville-depot, dwell: 60 }] }
  - { id: "59", name: The Chicagoan, consist: limited, from: bay-view, to: nottingham,
      depart: "08:00", arrive: "10:21", priority: 3, stops: *erie }
  - { id: "35", name: The Iroquois, consist: limited, from: bay-view, to: nottingham,
      depart: "09:30", arrive: "11:51", priority: 3, stops: *erie }
  - { id: "9", consist: mail, from: bay-view, to: nottingham, depart: "11:00", arrive: "13:46", priority: 3,
      stops: &mail-west [{ at: dunkirk-depot, dwell: 180 }, { at: erie, dwell: 420 }, { at: ashtabula, dwell: 180 }] }
  - { id: "209", consist: coaches, from: bay-view, to: nottingham, depart: "12:40", arrive: "15:21", priority: 3,
      stops: *all-west }
  - { id: "13", consist: mail, from: bay-view, to: nottingham, depart: "14:20", arrive: "17:06", priority: 3,
      stops: *mail-west }
  - { id: "51", name: Empire State Express, consist: limited, from: bay-view, to: nottingham,
      depart: "16:30", arrive: "18:51", priority: 3, stops: *erie }
  - { id: "23", consist: mail, from: bay-view, to: nottingham, depart: "17:50", arrive: "20:36", priority: 3,
      stops: *mail-west }
  - { id: "223", consist: coaches, from: bay-view, to: nottingham, depart: "19:10", arrive: "21:51", priority: 3,
      stops: *all-west }
  - { id: "41", name: The Knickerbocker, consist: limited, from: bay-view, to: nottingham,
      depart: "21:10", arrive: "23:31", priority: 3, stops: *erie }
  - { id: "3", consist: mail, from: bay-view, to: nottingham, depart: "22:10", arrive: "00:56", priority: 3,
      stops: *mail-west }
  - { id: "1", name: The Pacemaker, consist: limited, from: bay-view, to: nottingham,
      depart: "23:20", arrive: "01:41", priority: 3, stops: *erie }

  # The 34 scheduled freights.
  - { id: "CB-2", consist: fast-freight, from: nottingham, to: bay-view, depart: "00:55", priority: 2 }
  - { id: "CB-4", consist: freight, from: nottingham, to: bay-view, depart: "01:45" }
  - { id: "CB-6", consist: fast-freight, from: nottingham, to: bay-view, depart: "03:00", priority: 2 }
  - { id: "CB-8", consist: freight, from: nottingham, to: bay-view, depart: "04:25" }
  - { id: "CB-10", consist: fast-freight, from: nottingham, to: bay-view, depart: "05:45", priority: 2 }
  - { id: "CB-12", consist: freight, from: nottingham, to: bay-view, depart: "07:15" }
  - { id: "CB-14", consist: fast-freight, from: nottingham, to: bay-view, depart: "08:55", priority: 2 }
  - { id: "CB-16", consist: freight, from: nottingham, to: bay-view, depart: "10:25" }
  - { id: "CB-18", consist: fast-freight, from: nottingham, to: bay-view, depart: "11:55", priority: 2 }
  - { id: "CB-20", consist: freight, from: nottingham, to: bay-view, depart: "13:35" }
  - { id: "CB-22", consist: fast-freight, from: nottingham, to: bay-view, depart: "15:15", priority: 2 }
  - { id: "CB-24", consist: freight, from: nottingham, to: bay-view, depart: "16:55" }
  - { id: "CB-26", consist: fast-freight, from: nottingham, to: bay-view, depart: "18:15", priority: 2 }
  - { id: "CB-28", consist: fast-freight, from: nottingham, to: bay-view, depart: "19:00", priority: 2 }
  - { id: "CB-30", consist: fast-freight, from: nottingham, to: bay-view, depart: "20:15", priority: 2 }
  - { id: "CB-32", consist: fast-freight, from: nottingham, to: bay-view, depart: "22:35", priority: 2 }
  - { id: "CB-34", consist: fast-freight, from: nottingham, to: bay-view, depart: "23:15", priority: 2 }
  - { id: "BC-1", consist: fast-freight, from: bay-view, to: nottingham, depart: "01:00", priority: 2 }
  - { id: "BC-3", consist: freight, from: bay-view, to: nottingham, depart: "02:05" }
  - { id: "BC-5", consist: fast-freight, from: bay-view, to: nottingham, depart: "03:15", priority: 2 }
  - { id: "BC-7", consist: freight, from: bay-view, to: nottingham, depart: "04:25" }
  - { id: "BC-9", consist: fast-freight, from: bay-view, to: nottingham, depart: "05:25", priority: 2 }
  - { id: "BC-11", consist: freight, from: bay-view, to: nottingham, depart: "06:45" }
  - { id: "BC-13", consist: fast-freight, from: bay-view, to: nottingham, depart: "08:15", priority: 2 }
  - { id: "BC-15", consist: freight, from: bay-view, to: nottingham, depart: "09:45" }
  - { id: "BC-17", consist: fast-freight, from: bay-view, to: nottingham, depart: "11:15", priority: 2 }
  - { id: "BC-19", consist: freight, from: bay-view, to: nottingham, depart: "12:55" }
  - { id: "BC-21", consist: fast-freight, from: bay-view, to: nottingham, depart: "14:35", priority: 2 }
  - { id: "BC-23", consist: freight, from: bay-view, to: nottingham, depart: "15:20" }
  - { id: "BC-25", consist: fast-freight, from: bay-view, to: nottingham, depart: "16:45", priority: 2 }
  - { id: "BC-27", consist: freight, from: bay-view, to: nottingham, depart: "18:05" }
  - { id: "BC-29", consist: fast-freight, from: bay-view, to: nottingham, depart: "19:25", priority: 2 }
  - { id: "BC-31", consist: fast-freight, from: bay-view, to: nottingham, depart: "21:25", priority: 2 }
  - { id: "BC-33", consist: fast-freight, from: bay-view, to: nottingham, depart: "22:25", priority: 2 }

  # 23 extras: drags, more freight, and four locals.
  - { id: "X1602", consist: freight, from: nottingham, to: bay-view, depart: "02:00" }
  - { id: "X1604", consist: drag, from: nottingham, to: bay-view, depart: "03:15" }
  - { id: "X1606", consist: drag, from: nottingham, to: bay-view, depart: "06:00" }
  - { id: "X1608", consist: freight, from: nottingham, to: bay-view, depart: "07:35" }
  - { id: "X1610", consist: drag, from: nottingham, to: bay-view, depart: "09:10" }
  - { id: "X1612", consist: freight, from: nottingham, to: bay-view, depart: "10:45" }
  - { id: "X1614", consist: drag, from: nottingham, to: bay-view, depart: "12:10" }
  - { id: "X1616", consist: freight, from: nottingham, to: bay-view, depart: "13:55" }
  - { id: "X1618", consist: drag, from: nottingham, to: bay-view, depart: "15:30" }
  - { id: "X1620", consist: freight, from: nottingham, to: bay-view, depart: "17:15" }
  - { id: "X1601", consist: freight, from: bay-view, to: nottingham, depart: "02:20" }
  - { id: "X1603", consist: drag, from: bay-view, to: nottingham, depart: "05:40" }
  - { id: "X1605", consist: drag, from: bay-view, to: nottingham, depart: "07:00" }
  - { id: "X1607", consist: freight, from: bay-view, to: nottingham, depart: "08:35" }
  - { id: "X1609", consist: drag, from: bay-view, to: nottingham, depart: "10:00" }
  - { id: "X1611", consist: drag, from: bay-view, to: nottingham, depart: "11:30" }
  - { id: "X1613", consist: freight, from: bay-view, to: nottingham, depart: "13:15" }
  - { id: "X1615", consist: drag, from: bay-view, to: nottingham, depart: "17:00" }
  - { id: "X1617", consist: drag, from: bay-view, to: nottingham, depart: "19:40" }
  - { id: "X5702", consist: local, from: nottingham, to: bay-view, depart: "07:50",
      stops: [{ at: painesville-house, dwell: 1800 }, { at: perry-nursery, dwell: 1200 }] }
  - { id: "X5704", consist: local, from: erie-east-yard, to: bay-view, depart: "08:50",
      stops: [{ at: north-east-cannery, dwell: 1500 }, { at: westfield-house, dwell: 1800 },
        { at: angola-feed, dwell: 1200 }] }
  - { id: "X5701", consist: local, from: bay-view, to: nottingham, depart: "08:50",
      stops: [{ at: silver-creek-mill, dwell: 1200 }, { at: dunkirk-house, dwell: 2400 }] }
  - { id: "X5703", consist: local, from: erie-west-yard, to: nottingham, depart: "08:20",
      stops: [{ at: springfield-gravel, dwell: 1200 }, { at: saybrook-lumber, dwell: 900 },
        { at: geneva-house, dwell: 1800 }] }

disruptions:
  # None of these changes the number of trains.
  - { kind: late, id: late-25, train: "25", minutes: [5, 20], chance: 0.4 }
  - { kind: late, id: late-59, train: "59", minutes: [10, 40], chance: 0.6 }
  - { kind: late, id: late-90, train: "90", minutes: [10, 40], chance: 0.6 }
  - { kind: late, id: late-cb-14, train: CB-14, minutes: [10, 45], chance: 0.5 }
  - { kind: late, id: late-bc-21, train: BC-21, minutes: [10, 45], chance: 0.5 }
  - { kind: extra, id: extra-ore, train: X1610, notice: 30 }
  - { kind: extra, id: extra-coal, train: X1611, notice: 30 }
  - { kind: track-time, id: welders, track: 2, at: 121.5, time: "13:00", minutes: 35, window: 60 }
  - { kind: slow-order, id: grand-river-bridge, from: 18.2, to: 18.6, speed: 40, time: "08:00", minutes: 480 }
  - { kind: power-failure, id: erie-mains, time: ["14:00", "20:00"], minutes: [10, 30], chance: 0.7 }
  - { kind: missed-signal, id: missed-signal, train: BC-13, chance: 0.5 }
  - { kind: circuit-failure, id: broken-bond, track: 1, at: 38.8, time: ["15:00", "20:00"], minutes: [20, 40], chance: 0.4 }
