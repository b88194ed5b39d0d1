truths: [yes, No, on, OFF, y, n, ~, null, ""]
numbers: [010, 0x1F, 0b11, 1_000, 1.0, .5, 1e3, 1.0e+3, 08, 1:30, +7, 12345678901234567890]
grouped: 1,000
day: 2024-2-3
times: [2024-07-01 10:00:00, 2024-07-01T10:00:00Z, 2024-07-01 10:00:00 -05:00]
years: {2021: b, 2019: a}
quoted: {"2": b, "1": a}
base: &base {a: 1, b: 2}
derived: {<<: *base, b: 3}
loose: [
one,
two
]
twice: 1
twice: 2
