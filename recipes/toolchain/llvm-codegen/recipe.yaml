description: The objects of LLVM's code generator, without a back end
internal: true
kind: host
depends: llvm-tablegen
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^lib/(CodeGen|Target/CMakeFiles)/
steps:
  build: { file: ../llvm-parts/part.sh }
cost: 400
