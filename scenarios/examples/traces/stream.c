/* Scales one array into another, twice. They are larger than the cache, and are read in order. */
enum { LENGTH = 2048 };

static volatile long from[LENGTH], to[LENGTH + 24];

void _start(void) {
  for (int pass = 0; pass < 2; pass++) {
    for (int i = 0; i < LENGTH; i++) {
      to[i] = 3 * from[i];
    }
  }
  __asm__ volatile("syscall" : : "a"(60), "D"(0)); /* exit(0), on x86-64 Linux */
}
