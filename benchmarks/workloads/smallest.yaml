processors: 4
memories: 4
