version: 2
waiting:
  Waiting because a jam is being cleared: jam_lamp
interlocks:
  feed_run: {Running in delta: km_delta_aux}
