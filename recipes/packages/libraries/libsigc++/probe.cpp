#include <cassert>
#include <sigc++/sigc++.h>

int main() {
  sigc::signal<int(int)> signal;
  signal.connect([](int number) { return number * 7; });
  assert(signal.emit(6) == 42);
}
