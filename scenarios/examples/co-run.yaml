name: Two programs on one memory
description: A stream and a table lookup run side by side, each behind its own cache. How much does each slow the other?

# traces/record.sh records the two programs in traces/ with Valgrind's lackey. Each has one request in
# flight, so alone it would meet no conflict, and its slowdown is all the other program's doing.
processors:
  - name: stream
    count: 1
    access: {type: trace, files: [traces/stream.lackey.gz]}
    cache: {size: 4KiB, ways: 4, line: 64}
  - name: lookup
    count: 1
    access: {type: trace, files: [traces/lookup.lackey.gz]}
    cache: {size: 4KiB, ways: 4, line: 64}
memories: {count: 1, service: 20}
