# Lays the user's variables, on standard input, over U-Boot's default ones, in the form that mkenvimage reads.
# Prints each on one line, with \001 where it goes on to the next, so that sorting keeps its lines together.

function refuse(fault) {
  printf "error: line %d of the environment, \"%s\", %s\n", FNR, $0, fault >"/dev/stderr"
  failed = 1
  exit 1
}

FILENAME != "-" {
  name = substr($0, 1, index($0, "=") - 1)
  if (name != "") value[name] = substr($0, length(name) + 2)
  next
}

/^#(include[ \t]*[<"]|define[ \t]+[A-Z_]|ifn?def[ \t]+[A-Z_]|if[ \t]+(!?defined|CONFIG_))/ {
  refuse("is for the C preprocessor, which only a .env file in U-Boot's source goes through. Write plain NAME=VALUE lines.")
}

/^#/ || !continued && /^[ \t]*(#|$)/ { next }

/\\[ \t]+$/ { refuse("has a space after its backslash. Remove the space to go on in the next line.") }

continued && $0 == "" { refuse("is empty, but the line before ends with a backslash. Remove one of the two.") }

continued { value[name] = value[name] "\001" $0 }

!continued {
  if (!/^[^= \t]+=/) refuse("sets no variable. Write NAME=VALUE, or end the line before with a backslash to go on here.")
  name = substr($0, 1, index($0, "=") - 1)
  given = substr($0, length(name) + 2)
  # As in a .env file of U-Boot's, NAME+=VALUE adds to a variable.
  if (sub(/\+$/, "", name)) given = value[name] given
  value[name] = given
}

{ continued = /\\$/ }

END {
  if (failed) exit 1
  if (continued) refuse("is the last, but its variable ends with a backslash. Remove that.")
  for (name in value) print name "=" value[name]
}
