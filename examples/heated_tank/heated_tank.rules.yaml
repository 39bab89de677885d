version: 1
quick: [set: {wanted: 30}]
trials:
  at_60_degrees: {quick: no, steps: [wait: 8 min]}
requirements:
  holds_the_temperature:
    says: After six minutes the water is within 1 K of the set point.
    when: steady and since_start > 360
    then: abs(temperature - wanted) < 1
  does_not_overshoot:
    says: The water never gets more than 3 K above the set point.
    when: steady
    then: temperature < wanted + 3
