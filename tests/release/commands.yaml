# The commands of the release: arguments in order, and each flag with its spellings and its sort.
report:
  arguments: [case]
  flags: {-p --parameter: repeated, -o --output: value, --strict: switch}
calc:
  arguments: [case]
  flags: {-p --parameter: repeated, --json: switch, --strict: switch}
batch:
  arguments: [table]
  flags: {--case: value, -o --output: required, --no-reports: switch, -j --jobs: value, --strict: switch}
handout:
  arguments: [lesson]
  flags: {--solutions: switch, -o --output: value}
assign:
  arguments: [lesson, roster]
  flags: {--seed: required, -o --output: value}
verify:
  arguments: []
  flags: {-o --output: value}
new:
  arguments: [kind]
  flags: {}
list:
  arguments: []
  flags: {}
lab:
  arguments: [arguments]
  flags: {}
