/*
 * One core's quarter of a 16 x 16 matrix product, to be traced by record.sh. It does without the C
 * library, so that the trace holds the product and no start-up code. For Linux on x86-64.
 */
enum { SIZE = 16, CORES = 4 };

int a[SIZE][SIZE], b[SIZE][SIZE], product[SIZE][SIZE];

void _start(void) {
  for (int row = CORE * SIZE / CORES; row < (CORE + 1) * SIZE / CORES; row++) {
    for (int column = 0; column < SIZE; column++) {
      int sum = 0;
      for (int k = 0; k < SIZE; k++) {
        sum += a[row][k] * b[k][column]; /* b is walked in steps of 64 bytes */
      }
      product[row][column] = sum;
    }
  }
  __asm__ volatile("syscall" : : "a"(60), "D"(0) : "memory"); /* exit(0) */
}
