#include <gnu/libc-version.h>

#include <iostream>
#include <stdexcept>
#include <thread>

int main() {
  std::thread([] {
    try {
      throw std::runtime_error(gnu_get_libc_version());
    } catch (const std::exception &error) {
      std::cout << "hello from GCC " << __GNUC__ << " and glibc " << error.what() << '\n';
    }
  }).join();
}
