description: The objects of clang's driver, code generator and static analyser
internal: true
kind: host
depends: llvm-tablegen
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^tools/clang/(?!utils/|lib/(AST\w*|Basic|Lex|Parse|Sema|Serialization)/)
steps:
  build: { file: ../llvm-parts/part.sh }
cost: 900
