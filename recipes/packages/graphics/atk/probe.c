#include <assert.h>
#include <atk/atk.h>

int main(void) {
  AtkStateSet *states = atk_state_set_new();
  atk_state_set_add_state(states, atk_state_type_for_name("focused"));
  assert(atk_state_set_contains_state(states, ATK_STATE_FOCUSED) && !atk_state_set_contains_state(states, ATK_STATE_BUSY));
}
