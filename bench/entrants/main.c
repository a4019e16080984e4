// usage: PROGRAM FILE PASSES
// FILE holds inputs, each followed by two NULs. Prints the checksum and the milliseconds of one pass over them all.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static uint32_t scan(uint8_t *input, size_t length, uint32_t sum);

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static uint32_t pass(uint8_t *data, const size_t *lengths, size_t count) {
  uint32_t sum = 0;
  for (size_t i = 0; i < count; data += lengths[i++] + 2) sum = scan(data, lengths[i], sum);
  return sum;
}

int main(int argc, char **argv) {
  FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
  if (!file || fseek(file, 0, SEEK_END) != 0) return 1;
  size_t size = ftell(file), count = 0;
  uint8_t *data = malloc(size);
  size_t *lengths = malloc(size / 2 * sizeof *lengths);
  rewind(file);
  if (!data || !lengths || fread(data, 1, size, file) != size) return 1;
  for (size_t at = 0; at < size; at += lengths[count++] + 2) lengths[count] = strlen((char *)data + at);

  // Untimed passes warm the caches and the branch predictor.
  uint32_t sum = pass(data, lengths, count);
  if (pass(data, lengths, count) != sum) return 1;
  int passes = atoi(argv[2]);
  double start = now();
  for (int i = 0; i < passes; i++) {
    __asm__ volatile("" ::: "memory");
    if (pass(data, lengths, count) != sum) return 1;
  }
  printf("[%d, %f]\n", (int32_t)sum, (now() - start) / passes);
  return 0;
}
