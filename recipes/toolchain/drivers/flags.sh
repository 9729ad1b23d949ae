#!/bin/sh
# The second part of every compiler driver: what a Makefile must not lose or undo. It leaves flags that go before the
# arguments in $first, and those that go after them in $last, a word on each line.
# shellcheck disable=SC2034,SC2154 # The other parts share these variables.
set -f
newline='
'
first='' last='' all=" $* "
add() { for word; do last=$last$word$newline; done; }

# The planner puts the manifest's and the recipe's flags in these variables: one on a line, with a tab before a
# separate value. EMBTK_OPTIMIZE yields to a Makefile's own level, which some files need.
case $program in
  *++) stated=${EMBTK_CXX_FLAGS:-} ;;
  gfortran) stated='' ;;
  *) stated=${EMBTK_C_FLAGS:-} ;;
esac
[ -z "$links" ] || stated=$stated$newline${EMBTK_LINK_FLAGS:-}
if [ -n "$input" ] && [ -z "$bare" ]; then
  [ -n "$level" ] || level=${EMBTK_OPTIMIZE:-} first=$level$newline
  IFS=$newline
  for flag in $stated; do
    IFS='	'
    # shellcheck disable=SC2086 # A flag and its value.
    case $flag in
      -m*=native) ;;
      # libtool has its own meaning for this one.
      -static) [ "$makes" = library ] || [ -x "${WORK_DIR:-}/libtool" ] || [ "$linking" = other ] || { add -static && linking=other; } ;;
      -D*)
        macro=${flag%%=*}
        # Whether quotes in a value arrive depends on the shells on the way, so there the name is enough.
        case $flag in *[\"\'\ ]*) seen=$macro= ;; *) seen="$flag " ;; esac
        case $all in
          *" $seen"* | *" -U${macro#-D} "*) ;;
          *) add "-U${macro#-D}" "$flag" ;;
        esac
        ;;
      *'	'*) case $all in *" ${flag%%	*} ${flag#*	} "* | *" ${flag%%	*}${flag#*	} "*) ;; *) add $flag ;; esac ;;
      *) case $all in *" $flag "*) ;; *) add "$flag" && case $flag in -O*) level=$flag ;; esac ;; esac ;;
    esac
  done
  unset IFS
fi

# musl gives a thread 128 KiB of stack unless the program's header asks for more, and code that was written with glibc
# counts on 8 MiB. The flag goes first, so that a program's own wins.
# shellcheck disable=SC2195 # functions.sh fills in the name.
case @LIBC@,$makes,$links,$bare$all in
  musl,program,yes,' '* | musl,program,yes,*' -lc '*) first=$first-Wl,-z,stack-size=8388608$newline ;;
esac

# The parts of hardening that apply. A part is off where the recipe, or one of the user's own flags, says so.
parts=' @HARDENING@ ' off=" ${EMBTK_HARDENING_OFF:-} "
case $off in *' all '*) parts='' ;; esac
[ -n "$input" ] || parts=''
if [ -n "$bare" ]; then
  # libtool and the C libraries link their shared libraries with -nostdlib.
  case $makes$parts in library*relro*) parts=' relro no-exec-stack ' ;; *) parts='' ;; esac
fi
hardens() {
  case $off in *" $1 "*) return 1 ;; esac
  case $parts in *" $1 "*) ;; *) return 1 ;; esac
}

# overrules PART FLAG
overrules() {
  hardens "$1" || return 1
  # shellcheck disable=SC2140 # A line end or a tab comes before the flag.
  case $newline$stated$newline in *["$newline	"]"$2$newline"*)
    off="$off$1 "
    return 1
    ;;
  esac
  [ -z "$probe" ] || return 0
  if [ -n "${WARNINGS:-}" ]; then
    echo "the build passes $2, which hardening overrules. If the package needs it, add \"hardening: { $1: false }\"." >>"$WARNINGS"
  else
    echo "${0##*/}: warning: hardening overrules $2. To allow it, set EMBTK_HARDENING_OFF=$1." >&2
  fi
}

if [ -n "$doubtful" ]; then
  # A probe tells what the compiler accepts by making its warnings errors.
  lenient=${EMBTK_LENIENT:-}
  [ -z "$probe" ] || lenient=''
  for argument; do
    shift
    case $argument in
      -Werror* | -pedantic-errors | -Wl,--fatal-warnings | -Wa,--fatal-warnings)
        case $lenient$newline$stated$newline in
          "$newline"* | *"$newline$argument$newline"*) ;;
          *) case $argument in -Werror=*) argument=-W${argument#*=} ;; -pedantic-errors) argument=-pedantic ;; *) continue ;; esac ;;
        esac
        ;;
      -fno-stack-protector) ! overrules stack-protector "$argument" || continue ;;
      -fno-pie | -fno-PIE | -fno-pic | -fno-PIC | -no-pie | -nopie | -Wl,-no-pie | -Wl,--no-pie)
        [ "$linking$makes" = otherprogram ] || ! overrules pie "$argument" || continue
        ;;
      -D_FORTIFY_SOURCE=0) ! overrules fortify "$argument" || continue ;;
      -U_FORTIFY_SOURCE) case $all in *-D_FORTIFY_SOURCE*) ;; *) ! overrules fortify "$argument" || continue ;; esac ;;
      # The linker takes the last of these, so they can stay.
      lazy | norelro | -Wl,*lazy | -Wl,*lazy,* | -Wl,*norelro*) [ -z "$links" ] || overrules relro "$argument" ;;
      execstack | -Wl,*[z,]execstack*) [ -z "$links" ] || overrules no-exec-stack "$argument" ;;
      # This asks for the build machine's CPU, and what is meant is the one that will run the code.
      -m*=native) continue ;;
      -mcpu=*) own_cpu "$argument" && argument=$chosen ;;
    esac
    set -- "$@" "$argument"
  done
fi

if hardens stack-protector; then
  case $all$last in *-fstack-protector-all*) ;; *) add -fstack-protector-strong ;; esac
fi
# glibc fortifies only optimised code, and warns of any other.
if hardens fortify && [ "${level:--O0}" != -O0 ]; then
  case $all$last in *-D_FORTIFY_SOURCE=[23]*) ;; *) add -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2 ;; esac
fi
if [ -n "$links" ]; then
  ! hardens relro || add -Wl,-z,relro,-z,now
  ! hardens no-exec-stack || add -Wl,-z,noexecstack
  # Both compilers make position-independent programs unless told otherwise.
  case $linking$makes$parts in dynamicprogram*pie*) hardens pie || first=$first-no-pie$newline ;; esac
fi
IFS=$newline
