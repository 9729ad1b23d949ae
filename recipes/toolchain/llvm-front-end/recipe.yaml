description: The objects of clang that read a program
internal: true
kind: host
# As for llvm-programs.
depends: [llvm-core, llvm-optimizer, llvm-codegen]
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^tools/clang/lib/(AST\w*|Basic|Lex|Parse|Sema|Serialization)/
steps:
  build: { file: ../llvm-parts/part.sh }
cost: 750
