// Hands out the numbers of a queue, at a key or a touch.
#include <gtk/gtk.h>

static const char style[] =
    "window { background: #14213d; color: #ffffff; font: 28px FreeSans; }"
    "#title { font-size: 56px; font-weight: bold; }"
    "#ticket { background: #fca311; color: #14213d; border-radius: 24px; padding: 40px 0; min-width: 520px;"
    "  font-size: 200px; font-weight: bold; }"
    "#ticket.taken { background: #2ec4b6; }";

static GtkWidget *ticket, *hint;

static gboolean take_number(GtkWidget *window, GdkEvent *event) {
  static int number;
  // A double click is reported on top of its two presses.
  if (event->type != GDK_KEY_PRESS && event->type != GDK_BUTTON_PRESS) return TRUE;
  g_autofree char *text = g_strdup_printf("%03d", ++number);
  gtk_label_set_text(GTK_LABEL(ticket), text);
  gtk_label_set_text(GTK_LABEL(hint), "This is your number. Please take a seat.");
  gtk_style_context_add_class(gtk_widget_get_style_context(ticket), "taken");
  if (event->type == GDK_KEY_PRESS) g_print("ticket %s, by %s\n", text, gdk_keyval_name(event->key.keyval));
  else g_print("ticket %s, by the pointer at %.0f,%.0f\n", text, event->button.x_root, event->button.y_root);
  return TRUE;
}

// With no window manager, the program takes the keyboard itself.
static gboolean shown(GtkWidget *window) {
  gdk_window_focus(gtk_widget_get_window(window), GDK_CURRENT_TIME);
  g_print("ready\n");
  return FALSE;
}

static GtkWidget *add_label(GtkWidget *box, const char *name, const char *text) {
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "name", name, "label", text, "halign", GTK_ALIGN_CENTER, NULL);
  gtk_container_add(GTK_CONTAINER(box), label);
  return label;
}

int main(int count, char **words) {
  gtk_init(&count, &words);
  GtkCssProvider *css = gtk_css_provider_new();
  gtk_css_provider_load_from_data(css, style, -1, NULL);
  gtk_style_context_add_provider_for_screen(gdk_screen_get_default(), GTK_STYLE_PROVIDER(css),
                                            GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);

  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 56);
  gtk_widget_set_valign(box, GTK_ALIGN_CENTER);
  add_label(box, "title", "Welcome");
  ticket = add_label(box, "ticket", "···");
  hint = add_label(box, "hint", "Press any key to take a number.");

  GdkRectangle screen;
  gdk_monitor_get_geometry(gdk_display_get_monitor(gdk_display_get_default(), 0), &screen);
  GtkWidget *window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
  gtk_window_set_default_size(GTK_WINDOW(window), screen.width, screen.height);
  gtk_container_add(GTK_CONTAINER(window), box);
  gtk_widget_add_events(window, GDK_BUTTON_PRESS_MASK);
  g_signal_connect(window, "key-press-event", G_CALLBACK(take_number), NULL);
  g_signal_connect(window, "button-press-event", G_CALLBACK(take_number), NULL);
  g_signal_connect(window, "map-event", G_CALLBACK(shown), NULL);
  gtk_widget_show_all(window);
  gtk_main();
}
