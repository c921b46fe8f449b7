#!/bin/sh
# Records the traces beside this script. Needs gcc and valgrind.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

record() {
  name=$1
  shift
  gcc -O1 -static -nostdlib -o "$work/program" "$@"
  valgrind --quiet --tool=lackey --basic-counts=no --trace-mem=yes \
    --log-file="$work/trace" "$work/program"
  gzip -9 --no-name <"$work/trace" >"$name.lackey.gz"
}

for core in 0 1 2 3; do
  record matmul-$core -DCORE=$core matmul.c
done

# For comparison, Cachegrind counts the misses in the cache of the co-run example.
for program in stream lookup; do
  record $program $program.c
  valgrind --tool=cachegrind --cache-sim=yes --D1=4096,4,64 --cachegrind-out-file="$work/counts" \
    "$work/program" 2>&1 | grep -E 'D +refs|D1 +misses'
done
