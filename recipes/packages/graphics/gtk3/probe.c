#include <gtk/gtk.h>

#include "xvfb.h"

int main(void) {
  start_xvfb();
  gtk_init(NULL, NULL);
  GtkWidget *window = gtk_offscreen_window_new();
  gtk_container_add(GTK_CONTAINER(window), gtk_check_button_new_with_label("A label that takes some room"));
  gtk_widget_show_all(window);
  while (gtk_events_pending()) gtk_main_iteration();
  assert(gdk_pixbuf_get_width(gtk_offscreen_window_get_pixbuf(GTK_OFFSCREEN_WINDOW(window))) > 120);
}
