#include <cassert>
#include <sigc++/sigc++.h>

int main() {
  sigc::signal<int, int> signal;
  sigc::connection link = signal.connect([](int number) { return number + 1; });
  assert(signal.emit(41) == 42);
  link.disconnect();
  assert(signal.empty());
}
