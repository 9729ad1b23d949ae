#include <cassert>
#include <lutok/operations.hpp>
#include <lutok/state.ipp>

int main() {
  lutok::state lua;
  lutok::eval(lua, "6 * 7", 1);
  assert(lua.to_integer(-1) == 42);
}
