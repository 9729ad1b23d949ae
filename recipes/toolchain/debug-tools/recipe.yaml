description: The debug tools that the manifest asks for
internal: true
when:
  - if: { debug-tools: gdb }
    depends: gdb
  - if: { debug-tools: gdbserver }
    depends: gdbserver
  - if: { debug-tools: strace }
    depends: strace
  - if: { debug-tools: ltrace }
    depends: ltrace
