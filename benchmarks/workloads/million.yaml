description: A million processors and modules, at the automatic run length.
processors: 1000000
memories: 1000000
models: none
