description: The objects of LLVM's other libraries
internal: true
kind: host
depends: llvm-tablegen
tools: [cmake, llvm, python]
files: ../llvm-parts
env:
  OBJECTS: ^lib/(?!(Support|Demangle|TableGen|CodeGenTypes|Analysis|Transforms|Passes|CodeGen|Target)/)
steps:
  build: { file: ../llvm-parts/part.sh }
cost: 450
