#include <cassert>
#include <giomm.h>

int main() {
  Gio::init();
  assert(Glib::ustring("\xc3\xa9t\xc3\xa9").uppercase().raw() == "\xc3\x89T\xc3\x89");
  auto loop = Glib::MainLoop::create();
  Glib::signal_idle().connect_once([&] { loop->quit(); });
  loop->run();
  try {
    Gio::File::create_for_path("/missing")->read();
  } catch (const Gio::Error &error) {
    return error.code() != Gio::Error::NOT_FOUND;
  }
  return 1;
}
