version: 1
machines:
  fill: {machine: filler, program: reference, set: {rated_speed: 6 rpm}, to: belt}
  sort: {machine: sorter-1.machine.yaml, title: Sorter, position: [600, 0]}
parts:
  belt: {type: conveyor, length: 1 m, run: sort_feed_has_room, to: sort.feed}
