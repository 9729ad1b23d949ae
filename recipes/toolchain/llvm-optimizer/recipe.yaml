description: The objects of LLVM's analyses and optimiser
internal: true
kind: host
depends: llvm-tablegen
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^lib/(Analysis|Transforms|Passes)/
steps:
  build: { file: ../llvm-parts/part.sh }
cost: 700
