#include <future>
#include <iostream>
#include <stdexcept>

// Throws in one thread and catches in another.
int main()
{
	auto reading = std::async(std::launch::async, []() -> int { throw std::runtime_error("no sensor"); });
	try {
		std::cout << reading.get() << '\n';
		return 1;
	} catch (const std::runtime_error &error) {
		std::cout << "caught from a thread: " << error.what() << '\n';
	}
}
