// An exception is thrown by the C++ library in one thread, unwinds a frame, and is caught in another.
#include <future>
#include <iostream>
#include <stdexcept>
#include <vector>

struct Guard {
  ~Guard() { std::cout << "unwound\n"; }
};

int main() {
  auto answer = std::async(std::launch::async, [] {
    Guard guard;
    return std::vector<int>(1).at(2);
  });
  try {
    return answer.get() + 1;
  } catch (const std::out_of_range &) {
    std::cout << "caught " << 2.5 << '\n';
  }
}
