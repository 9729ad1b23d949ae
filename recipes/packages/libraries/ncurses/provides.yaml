# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: curses.h eti.h form.h menu.h ncurses.h ncurses_dll.h panel.h term.h term_entry.h termcap.h unctrl.h
pkg-config: form formw menu menuw ncurses ncursesw panel panelw
libraries: form formw menu menuw ncurses ncursesw panel panelw
programs: captoinfo clear infocmp infotocap ncursesw6-config reset tabs tic toe tput tset
