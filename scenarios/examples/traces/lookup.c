/* Counts pseudo-random keys in a table that is half as large again as the cache. */
enum { SLOTS = 1536, KEYS = 2000 };

static volatile int counts[SLOTS];

void _start(void) {
  unsigned key = 1;
  for (int i = 0; i < KEYS; i++) {
    key = key * 1103515245 + 12345;
    counts[(key >> 16) % SLOTS]++;
  }
  __asm__ volatile("syscall" : : "a"(60), "D"(0)); /* exit(0), on x86-64 Linux */
}
