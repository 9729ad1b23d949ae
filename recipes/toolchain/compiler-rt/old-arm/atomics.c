/*
 * Before ARMv7, clang calls __sync functions for the atomic operations that the core has no instruction for, and
 * compiler-rt has none that run there. These use the helpers that Linux maps at fixed addresses in every process.
 */
#include <stdint.h>

/* Both return zero if they stored the new value, and both are memory barriers. */
#define kernel_swap_32 ((int (*)(uint32_t old, uint32_t new, volatile uint32_t *at))0xffff0fc0)
#define kernel_swap_64 ((int (*)(const uint64_t *old, const uint64_t *new, volatile uint64_t *at))0xffff0f60)
#define kernel_barrier ((void (*)(void))0xffff0fa0)

/* Stores `new` if `at` holds `old`, and says whether it did. A small value is swapped within its aligned word. */
static inline int swap(volatile void *at, unsigned size, uint64_t old, uint64_t new) {
  if (size == 8) return !kernel_swap_64(&old, &new, at);
  unsigned offset = (uintptr_t)at & 3;
  unsigned shift = 8 * (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 4 - size - offset : offset);
  volatile uint32_t *word = (volatile uint32_t *)((uintptr_t)at - offset);
  uint32_t others = *word & ~(UINT32_MAX >> (32 - 8 * size) << shift);
  return !kernel_swap_32(others | (uint32_t)old << shift, others | (uint32_t)new << shift, word);
}

/* clang refuses to define a builtin under its own name, so the assembler's name is given apart. */
#define DEFINE(type, name, ...) \
  __attribute__((visibility("hidden"))) type name(__VA_ARGS__) __asm__("__sync_" #name); \
  type name(__VA_ARGS__)

#define UPDATE(size, type, name, new) \
  DEFINE(type, name##_##size, volatile type *at, type value) { \
    for (;;) { \
      type old = *at; \
      if (swap(at, size, old, (type)(new))) return old; \
    } \
  }

/* A comparison that fails swaps the value for itself, which proves that it was read in one piece. */
#define OPERATIONS(size, type, signed_type) \
  UPDATE(size, type, fetch_and_add, old + value) \
  UPDATE(size, type, fetch_and_sub, old - value) \
  UPDATE(size, type, fetch_and_and, old & value) \
  UPDATE(size, type, fetch_and_or, old | value) \
  UPDATE(size, type, fetch_and_xor, old ^ value) \
  UPDATE(size, type, fetch_and_nand, ~(old & value)) \
  UPDATE(size, type, fetch_and_max, (signed_type)old > (signed_type)value ? old : value) \
  UPDATE(size, type, fetch_and_min, (signed_type)old < (signed_type)value ? old : value) \
  UPDATE(size, type, fetch_and_umax, old > value ? old : value) \
  UPDATE(size, type, fetch_and_umin, old < value ? old : value) \
  UPDATE(size, type, lock_test_and_set, value) \
  DEFINE(type, val_compare_and_swap_##size, volatile type *at, type expected, type value) { \
    for (;;) { \
      type old = *at; \
      if (swap(at, size, old, old == expected ? value : old)) return old; \
    } \
  }

OPERATIONS(1, uint8_t, int8_t)
OPERATIONS(2, uint16_t, int16_t)
OPERATIONS(4, uint32_t, int32_t)
OPERATIONS(8, uint64_t, int64_t)

DEFINE(void, synchronize, void) { kernel_barrier(); }
