# What it installs, for hints. "npm run provides" writes this file.
format: 1
headers: >-
  Python.h abstract.h bltinmodule.h boolobject.h bytearrayobject.h bytesobject.h ceval.h codecs.h compile.h
  complexobject.h cpython/ critical_section.h datetime.h descrobject.h dictobject.h dynamic_annotations.h enumobject.h
  errcode.h exports.h fileobject.h fileutils.h floatobject.h frameobject.h genericaliasobject.h import.h internal/
  intrcheck.h iterobject.h listobject.h lock.h longobject.h marshal.h memoryobject.h methodobject.h modsupport.h
  moduleobject.h monitoring.h object.h objimpl.h opcode.h opcode_ids.h osdefs.h osmodule.h patchlevel.h py_curses.h
  pyatomic.h pybuffer.h pycapsule.h pyconfig.h pydtrace.h pyerrors.h pyexpat.h pyframe.h pyhash.h pylifecycle.h
  pymacconfig.h pymacro.h pymath.h pymem.h pyport.h pystate.h pystats.h pystrcmp.h pystrtod.h python3.13/ pythonrun.h
  pythread.h pytypedefs.h rangeobject.h setobject.h sliceobject.h structmember.h structseq.h sysmodule.h traceback.h
  tupleobject.h typeslots.h unicodeobject.h warnings.h weakrefobject.h
pkg-config: python-3.13 python-3.13-embed python3 python3-embed
libraries: python3 python3.13
programs: python python3 python3-config python3.13 python3.13-config
