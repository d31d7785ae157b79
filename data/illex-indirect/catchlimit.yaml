# Settings. docs/indirect.md in the catchlimit project lists them. M and F are per season.
analysis: indirect
stock: Illex squid

scenarios:
  - name: original
    set:
      indirect.envelope: {qv: [0.02, 0.3], m: [0.87, 3.92], f: [0.196, 1.74]}
  - name: refined
    set:
      indirect.envelope: {qv: [0.054, 0.24], m: [0.87, 3.92], f: [0.082, 0.167]}
