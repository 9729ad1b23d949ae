#include <boost/algorithm/string.hpp>
#include <boost/filesystem.hpp>
#include <cassert>

int main() { assert(boost::filesystem::is_directory(boost::to_lower_copy(std::string("/ETC")))); }
