# Needs the plug-ins of this folder: see docs/extending.md.
name: One plug-in of each kind
processors: {count: 8, think: 2, access: random-walk}
memories:
  count: 8
  service: {type: hit-or-miss, miss_rate: 5%}
  arbiter: newest-first
resubmission: back-off
models: [no-conflicts]
run: {precision: 1%}
