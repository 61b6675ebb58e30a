# Made up for the tests: no such panel exists.
# Its texts would be code or a comment's end, if they were not escaped.
format: 1
name: "MADEUP \"Q\" */ ??/\n#error 1\\"
aliases: ["%s%n é"]
identity:
  maker: "/* Maker"
notes:
  - "a\"; */ ??/\n\\ \x017 µs"
geometry: {hactive: 640, vactive: 480}
timing:
  clock: {min: 20 MHz, max: 30 MHz}
power:
  intervals:
    - {name: "*/ 1??/", from: vcc on, to: signal on, min: 1 ms}
    - {name: "2\n", from: signal off, to: vcc off, min: 2 ms}
conflicts:
  color: "nothing \"shared\""
